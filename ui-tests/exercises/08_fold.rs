//! ★★ (chapter 2)
//! Write a function `Horner`, so that folding it over binary digits, the highest first, gives their number.
#![allow(unused)]
use tyalg::types::prelude::*;

assert_type_eq!(Fold<Horner, nat!(0), list![nat!(0)]>, nat!(0));
assert_type_eq!(Fold<Horner, nat!(0), list![nat!(1)]>, nat!(1));
assert_type_eq!(Fold<Horner, nat!(0), list![nat!(1), nat!(1), nat!(0)]>, nat!(6));
assert_type_eq!(Fold<Horner, nat!(0), list![nat!(1), nat!(0), nat!(1), nat!(1)]>, nat!(11));
assert_type_eq!(Fold<Horner, nat!(0), list![nat!(1), nat!(0), nat!(0), nat!(1), nat!(0), nat!(1)]>, nat!(37));

fn main() {}
