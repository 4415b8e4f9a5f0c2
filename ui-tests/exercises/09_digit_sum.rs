//! ★ (chapter 3)
//! Write and promote `digit_sum`, which adds up the decimal digits of a `u64`.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

assert_type_eq!(DigitSum<nat!(0)>, nat!(0));
assert_type_eq!(DigitSum<nat!(7)>, nat!(7));
assert_type_eq!(DigitSum<nat!(10)>, nat!(1));
assert_type_eq!(DigitSum<nat!(1450)>, nat!(10));
assert_type_eq!(DigitSum<nat!(987654321)>, nat!(45));

fn main() {}
