//! Numbers and values that come near the recursion limit, and still have their types.

use crate::same;
use tyalg::types::prelude::*;
use tyalg::values::Integer;
use tyalg_promote::promote;

#[promote]
mod numbers {
    pub fn factorial(n: u64) -> u64 {
        (1..=n).product()
    }

    pub fn power(base: u64, n: u32) -> u64 {
        base.pow(n)
    }

    /// It branches, and so leaves least room at its deepest. The wide numbers are at its top.
    pub fn grown(n: u32) -> u128 {
        if n < 2 { 1 } else { grown(n - 1) * 11 + grown(n - 2) }
    }
}
use numbers::*;

#[test]
fn a_number_may_have_a_hundred_digits() {
    let expected = (1..=69).fold(Integer::from(1), |product, k| product * Integer::from(k));
    assert_eq!(show::<Factorial<nat!(69)>>(), expected.to_string());
    assert_eq!(show::<Power<nat!(10), nat!(100)>>(), format!("1{}", "0".repeat(100)));
    assert_type_eq!(Power<nat!(2), nat!(340)>, Pow<nat!(2), nat!(340)>);
    assert_type_eq!(Power<nat!(1), nat!(4_000_000_000)>, nat!(1));
}

#[test]
fn a_recursion_has_more_room_for_numbers_near_its_top() {
    same! { Grown<nat!(33)> => grown(33); }
}

#[promote]
mod values {
    use std::cmp::Ordering;

    #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
    pub enum Tree {
        Leaf(i8),
        Link(Box<Tree>, u32),
        Fork(Vec<Tree>, Option<(bool, u8)>),
    }

    pub fn vine(depth: u32, bottom: i8) -> Tree {
        (0..depth).fold(Tree::Leaf(bottom), |below, k| Tree::Link(Box::new(below), k))
    }

    pub fn vines(depth: u32) -> (bool, bool, Ordering) {
        let [low, high] = [vine(depth, -1), vine(depth, 1)];
        (low == low.clone(), low == high, high.cmp(&low))
    }

    pub fn forks() -> Vec<Vec<Ordering>> {
        let all = [
            Tree::Fork(vec![vine(1, 0)], None),
            Tree::Fork(vec![], Some((true, 0))),
            Tree::Fork(vec![vine(1, 0), vine(0, 0)], None),
            Tree::Fork(vec![vine(1, 0)], Some((false, 3 ^ 18))),
            Tree::Fork(vec![vine(1, 0)], Some((false, 17))),
            Tree::Fork(vec![vine(0, 0); 12], None),
            vine(2, 0),
        ];
        all.iter().map(|a| all.iter().map(|b| a.cmp(b)).collect()).collect()
    }
}

#[test]
fn values_of_any_depth_compare() {
    same! {
        values::Vines<nat!(200)> => values::vines(200);
        values::Forks => values::forks();
        values::Vine<nat!(110), int!(0)> => values::vine(110, 0);
    }
}
