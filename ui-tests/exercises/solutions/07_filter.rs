//! Unsolved, it fails with: the types are not equal
//! A near miss has `nat!(11)` for `nat!(10)`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::{Partial, Swapped, func};

type IsSmall = Partial<Swapped<func::IsLess>, nat!(10)>;

assert_type_eq!(Filter<IsSmall, list![nat!(12), nat!(3), nat!(10), nat!(9), nat!(0), nat!(11)]>, list![nat!(3), nat!(9), nat!(0)]);

fn main() {}
