//! ★★ (a puzzle)
//! The towers of Hanoi. Discs of different sizes stand on one of the pegs 0, 1 and 2, the largest lowest. Move them one at
//! a time to another peg, and never put one on a smaller. `Hanoi<Discs, From, To>` is the shortest list of moves (from, to).
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

assert_type_eq!(Hanoi<nat!(0), nat!(0), nat!(2)>, list![]);
assert_type_eq!(Hanoi<nat!(1), nat!(2), nat!(1)>, list![(nat!(2), nat!(1))]);
assert_type_eq!(Hanoi<nat!(2), nat!(0), nat!(2)>, list![(nat!(0), nat!(1)), (nat!(0), nat!(2)), (nat!(1), nat!(2))]);
assert_type_eq!(Hanoi<nat!(2), nat!(1), nat!(0)>, list![(nat!(1), nat!(2)), (nat!(1), nat!(0)), (nat!(2), nat!(0))]);
assert_type_eq!(Length<Hanoi<nat!(6), nat!(0), nat!(2)>>, nat!(63));
assert_type_eq!(Nth<Hanoi<nat!(5), nat!(0), nat!(1)>, nat!(20)>, (nat!(1), nat!(2)));

fn main() {}
