//! What goes in and comes out: `&mut` parameters, text, maps, users' own types, and Rust values.

use crate::{agree, nats, same};
use std::collections::BTreeMap;
use tyalg::promoted::{Failure, Success, constant, value};
use tyalg::types::prelude::*;
use tyalg::values::{Classic, Integer};
use tyalg::{character, text};
use tyalg_promote::promote;

#[promote]
fn exchange(a: &mut u8, by: u8, b: &mut Vec<u8>) -> bool {
    b.push(*a);
    *a += by;
    *a > 5
}

#[promote]
fn emptied(items: &mut Vec<u8>) {
    items.clear();
}

#[test]
fn the_type_of_a_change_is_the_changed_values_and_then_the_result() {
    assert_type_eq!(Exchange<nat!(4), nat!(3), nats![1]>, (nat!(7), nats![1, 4], True));
    assert_type_eq!(Emptied<nats![1, 2]>, list![]);
    agree! { ExchangeFn(nat!(4), nat!(3), nats![1]) => (7, vec![1, 4], true); }
}

#[promote]
mod words {
    use std::collections::BTreeMap;

    pub fn doubled(text: &str) -> String {
        text.repeat(2)
    }

    pub fn initial(text: &str) -> Result<char, usize> {
        text.chars().next().filter(|c| c.len_utf8() > 1).ok_or(text.len())
    }

    pub fn or_zero(outcome: Result<char, usize>) -> usize {
        outcome.err().unwrap_or(0)
    }

    pub fn raised(mut prices: BTreeMap<String, u32>, item: &str) -> BTreeMap<String, u32> {
        *prices.entry(item.into()).or_default() += 1;
        prices
    }

    /// Keys come in an order that needs every kind of rotation, and most go again.
    pub fn churned(count: u32) -> (usize, Vec<(u32, u32)>) {
        let mut map = BTreeMap::new();
        for k in 0..count {
            map.insert(if k % 2 == 0 { k } else { k * 37 % 101 }, k);
        }
        let length = map.len();
        (0..count).filter(|k| k % 9 > 0).for_each(|k| _ = map.remove(&k));
        (length, map.into_iter().collect())
    }
}
use words::*;

#[test]
fn equal_texts_are_one_type_however_long() {
    const FORTY: &str = "0123456789012345678901234567890123456789";
    assert_type_eq!(Doubled<text!("aé")>, text!("aéaé"));
    assert_type_eq!(Doubled<text!(FORTY)>, text!(FORTY, FORTY));
    assert_type_eq!(Doubled<text!(FORTY, FORTY)>, text!(FORTY, FORTY, FORTY, FORTY));
    assert_eq!(show::<Doubled<text!(FORTY, "\n")>>(), doubled(&[FORTY, "\n"].concat()));
    assert_eq!(show::<Just<Doubled<text!("\"")>>>(), r#"Just("\"\"")"#);
}

#[test]
fn results_and_maps_go_both_ways() {
    assert_type_eq!(Initial<text!("éa")>, Success<character!('é')>);
    assert_type_eq!(Initial<text!("aé")>, Failure<nat!(3)>);
    assert_type_eq!(OrZero<Initial<text!("aé")>>, nat!(3));
    type Prices = list![(text!("egg"), nat!(2)), (text!("tea"), nat!(5))];
    let prices = BTreeMap::from([("egg".into(), 2), ("tea".into(), 5)]);
    agree! {
        RaisedFn(Prices, text!("jam")) => raised(prices, "jam");
        ChurnedFn(nat!(90)) => churned(90);
    }
    same! { Initial<text!("é")> => initial("é"); }
}

#[promote]
mod tables {
    use tyalg::values::{Classic, Integer, Ring};

    pub fn squares() -> [u32; 256] {
        std::array::from_fn(|k| (k * k) as u32)
    }

    pub fn mixed(n: i8) -> (Option<i8>, [[bool; 2]; 1], char, std::cmp::Ordering) {
        (Some(n), [[n < 0, true]], 'x', n.cmp(&0))
    }

    pub fn others(n: u8) -> (Integer, Classic, std::ops::RangeInclusive<u8>, Box<u8>) {
        (-Integer::from(n).pow(40), Classic::G, 1..=n, Box::new(n))
    }

    pub fn next(n: u8) -> u8 {
        n + 1
    }

    pub fn evens(n: u8) -> impl Iterator<Item = u8> {
        (0..n).step_by(2)
    }
}

#[test]
fn a_result_is_a_value_of_the_return_type() {
    use tables::*;
    use tyalg::values::Ring;
    static SQUARES: [u32; 256] = constant::<SquaresFn, ()>();
    assert_eq!(SQUARES, squares());
    assert_eq!(const { constant::<MixedFn, int!(-128)>() }, mixed(-128));
    let expected = (-Ring::pow(&Integer::from(255), 40), Classic::G, 1..=255, Box::new(255));
    agree! {
        OthersFn(nat!(255)) => expected;
        EvensFn(nat!(5)) => [0, 2, 4];
    }
}

#[test]
fn generic_code_needs_only_the_one_bound() {
    fn both<N: tables::CanMixed, M: Nat>() -> (Option<i8>, u8) {
        (const { constant::<tables::MixedFn, N>() }.0, value::<tables::NextFn, M>())
    }
    assert_eq!(both::<int!(3), nat!(254)>(), (Some(3), 255));
}

#[test]
#[should_panic(expected = "this number does not fit the type `u8`")]
fn a_value_that_overflows_panics() {
    value::<tables::NextFn, nat!(255)>();
}

#[promote]
fn look_up<K: PartialEq, V: Clone>(table: &[(K, V)], key: K) -> Option<V> {
    table.iter().find(|row| row.0 == key).map(|row| row.1.clone())
}

#[promote]
fn twice<T: Clone>(item: T) -> Vec<T> {
    vec![item.clone(), item]
}

#[test]
fn keys_are_markers_and_payloads_are_any_types() {
    struct Read;
    struct Handle<T>(T);
    struct Foreign;
    tyalg::marker!(Read);
    tyalg::marker!(for<T> Handle<T>);
    type Table = list![
        (Handle<u8>, fn(u8) -> u8),
        (Handle<Read>, Foreign),
        (Option<Read>, [String; 2]),
        (&'static u8, nat!(3)),
    ];
    assert_type_eq!(LookUp<Table, Handle<Read>>, Just<Foreign>);
    assert_type_eq!(LookUp<Table, Option<Read>>, Just<[String; 2]>);
    assert_type_eq!(LookUp<Table, &'static u8>, Just<nat!(3)>);
    assert_type_eq!(LookUp<Table, Handle<Handle<u8>>>, Nothing);
    fn count<T>() -> usize {
        <Length<Twice<T>>>::USIZE
    }
    assert_eq!(count::<Foreign>(), 2);
}
