//! Unsolved, it fails with: cannot find type `Horner`
//! A near miss has `Prod<Sum<Total, Digit>, nat!(2)>` for `Sum<Prod<Total, nat!(2)>, Digit>`
#![allow(unused)]
use tyalg::types::prelude::*;

function!(Horner<Total: Nat, Digit: Nat> = Sum<Prod<Total, nat!(2)>, Digit>);

assert_type_eq!(Fold<Horner, nat!(0), list![nat!(0)]>, nat!(0));
assert_type_eq!(Fold<Horner, nat!(0), list![nat!(1)]>, nat!(1));
assert_type_eq!(Fold<Horner, nat!(0), list![nat!(1), nat!(1), nat!(0)]>, nat!(6));
assert_type_eq!(Fold<Horner, nat!(0), list![nat!(1), nat!(0), nat!(1), nat!(1)]>, nat!(11));
assert_type_eq!(Fold<Horner, nat!(0), list![nat!(1), nat!(0), nat!(0), nat!(1), nat!(0), nat!(1)]>, nat!(37));

fn main() {}
