//! Unsolved, it fails with: cannot find trait `Items`
//! A near miss has `HCons<H, T>>` for `HCons<H, T::Stutter>>`
#![allow(unused)]
use tyalg::types::{HCons, HNil};
use tyalg::{assert_type_eq, list};

trait Items {
    type Stutter;
}

impl Items for HNil {
    type Stutter = HNil;
}

impl<H, T: Items> Items for HCons<H, T> {
    type Stutter = HCons<H, HCons<H, T::Stutter>>;
}

assert_type_eq!(<list![] as Items>::Stutter, list![]);
assert_type_eq!(<list![u8] as Items>::Stutter, list![u8, u8]);
assert_type_eq!(<list![u8, char, bool] as Items>::Stutter, list![u8, u8, char, char, bool, bool]);

fn main() {}
