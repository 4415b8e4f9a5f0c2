//! error: the order of a `HashMap` or a `HashSet` could be seen
#![allow(warnings)]
use std::collections::{BTreeMap, HashMap, HashSet};
use tyalg::{assert_type_eq, list, nat, text};
use tyalg_promote::promote;

#[promote]
fn first(set: HashSet<u8>) -> Option<u8> { set.into_iter().next() }

#[promote]
fn listed(set: HashSet<u8>) -> Vec<u8> { set.into_iter().collect() }

#[promote]
fn digits(set: HashSet<u8>) -> u8 { let mut n = 0; for k in set { n = 10 * n + k; } n }

#[promote]
fn found(set: HashSet<u8>) -> u8 { for k in set { if k > 2 { return k; } } 0 }

#[promote]
fn items(set: HashSet<u8>) -> impl Iterator<Item = u8> { set.into_iter() }

#[promote]
fn paired(set: HashSet<u8>) -> Vec<(u8, u8)> { (0..3).zip(set.iter().copied()).collect() }

#[promote]
fn kept(set: HashSet<u8>) -> impl Iterator<Item = u8> { let items = set.into_iter(); items }

#[promote]
fn best(map: HashMap<u8, u8>) -> Option<(u8, u8)> { map.into_iter().max_by_key(|pair| pair.1) }

#[promote]
fn size(map: BTreeMap<u8, u8>) -> usize { map.len() }

#[promote]
fn position(items: &[u8]) -> bool { items.binary_search(&3).is_ok() }

#[promote]
fn shouted(text: &str) -> String { text.to_uppercase() }

assert_type_eq!(Best<list![(nat!(1), nat!(5)), (nat!(2), nat!(5))]>, ());
assert_type_eq!(Size<list![(nat!(2), nat!(5)), (nat!(1), nat!(5))]>, nat!(2));
assert_type_eq!(Position<list![nat!(5), nat!(6), nat!(3), nat!(7), nat!(8)]>, ());
assert_type_eq!(Shouted<text!("straße")>, ());

fn main() {}
