//! error: cannot promote
#![allow(warnings)]
use tyalg::{assert_type_eq, nat};
use tyalg_promote::promote;

#[promote]
mod library {
    pub const fn half(n: u64) -> u64 { n / 2 }
    pub fn count(items: &[u8]) -> usize { items.len() }
    pub fn distinct(set: std::collections::BTreeSet<u8>) -> usize { set.len() }
    pub fn same(n: Option<u64>) -> Option<u64> { n }
    pub fn larger<T: Ord>(a: T, b: T) -> T { if a < b { b } else { a } }
}

#[promote]
fn within_a_constant() -> usize { [0; library::half(4) as usize].len() }

fn plain(n: u8) -> u8 { n }

#[promote]
fn calls_a_plain_one(n: u8) -> u8 { plain(n) }

mod imported {
    use crate::library::half;

    #[tyalg_promote::promote]
    fn without_its_path(n: u64) -> u64 { half(n) }
}

mod shadowed {
    use crate::library::*;
    fn half(n: u64) -> u64 { n }

    #[tyalg_promote::promote]
    fn of_another(n: u64) -> u64 { half(n) }
}

#[promote]
fn untyped(items: &[u8]) -> bool { library::count(items) == 0 }

#[promote]
fn collected(n: u8) -> usize { library::distinct([n, n].into_iter().collect()) }

#[promote]
fn unzipped(n: u8) -> usize {
    let (set, _): (_, Vec<u8>) = [(n, n), (n, n)].into_iter().unzip();
    library::distinct(set)
}

#[promote]
fn converted(n: u8) -> usize { library::distinct([n, n].into()) }

#[promote]
fn compared() -> bool { library::same(None) == library::same(None) }

#[promote]
fn cast() -> u8 { library::count(b"a") as u8 }

#[promote]
fn wrapped() -> Option<u64> { library::same(Some(3)) }

#[promote]
fn literal(n: u8) -> u8 { library::larger(n, 3) }

#[promote]
mod own {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    pub struct Rank(u8);
    pub fn higher(a: Rank, b: Rank) -> Rank { crate::library::larger(a, b) }
}

#[promote]
#[allow(unconditional_recursion)]
fn ping(n: u8) -> u8 { pong(n) }

#[promote]
fn pong(n: u8) -> u8 { ping(n) }

assert_type_eq!(Ping<nat!(1)>, ());

fn main() {}
