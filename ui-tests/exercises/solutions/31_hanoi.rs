//! Unsolved, it fails with: cannot find type `Hanoi`
//! A near miss has `hanoi(discs - 1, from, to)` for `hanoi(discs - 1, spare, to)`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn hanoi(discs: u8, from: u8, to: u8) -> Vec<(u8, u8)> {
    if discs == 0 {
        return vec![];
    }
    let spare = 3 - from - to;
    [hanoi(discs - 1, from, spare), vec![(from, to)], hanoi(discs - 1, spare, to)].concat()
}

assert_type_eq!(Hanoi<nat!(0), nat!(0), nat!(2)>, list![]);
assert_type_eq!(Hanoi<nat!(1), nat!(2), nat!(1)>, list![(nat!(2), nat!(1))]);
assert_type_eq!(Hanoi<nat!(2), nat!(0), nat!(2)>, list![(nat!(0), nat!(1)), (nat!(0), nat!(2)), (nat!(1), nat!(2))]);
assert_type_eq!(Hanoi<nat!(2), nat!(1), nat!(0)>, list![(nat!(1), nat!(2)), (nat!(1), nat!(0)), (nat!(2), nat!(0))]);
assert_type_eq!(Length<Hanoi<nat!(6), nat!(0), nat!(2)>>, nat!(63));
assert_type_eq!(Nth<Hanoi<nat!(5), nat!(0), nat!(1)>, nat!(20)>, (nat!(1), nat!(2)));

fn main() {}
