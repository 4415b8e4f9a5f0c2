//! Unsolved, it fails with: cannot find type `DigitSum`
//! A near miss has `n > 1` for `n > 0`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn digit_sum(mut n: u64) -> u64 {
    let mut total = 0;
    while n > 0 {
        total += n % 10;
        n /= 10;
    }
    total
}

assert_type_eq!(DigitSum<nat!(0)>, nat!(0));
assert_type_eq!(DigitSum<nat!(7)>, nat!(7));
assert_type_eq!(DigitSum<nat!(10)>, nat!(1));
assert_type_eq!(DigitSum<nat!(1450)>, nat!(10));
assert_type_eq!(DigitSum<nat!(987654321)>, nat!(45));

fn main() {}
