//! ★★ (chapter 2)
//! Write a trait `Items` for lists, with a function `Stutter` that has each item twice in a row.
#![allow(unused)]
use tyalg::types::{HCons, HNil};
use tyalg::{assert_type_eq, list};

assert_type_eq!(<list![] as Items>::Stutter, list![]);
assert_type_eq!(<list![u8] as Items>::Stutter, list![u8, u8]);
assert_type_eq!(<list![u8, char, bool] as Items>::Stutter, list![u8, u8, char, char, bool, bool]);

fn main() {}
