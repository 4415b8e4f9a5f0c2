//! Unsolved, it fails with: recursed too deeply
//! A near miss has `1..n` for `1..=n`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn squares(n: u64) -> u64 {
    (1..=n).map(|k| k * k).sum()
}

assert_type_eq!(Squares<nat!(0)>, nat!(0));
assert_type_eq!(Squares<nat!(3)>, nat!(14));
assert_type_eq!(Squares<nat!(2100)>, nat!(3089205350));

fn main() {}
