//! ★★★ (a puzzle)
//! `Change<Coins, Amount>` is `Just` the fewest coins that make the amount, or `Nothing` if none do. `Coins` is a list of
//! values, and each may be used any number of times. To take the largest coin first is not always best.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

assert_type_eq!(Change<list![], nat!(0)>, Just<nat!(0)>);
assert_type_eq!(Change<list![nat!(1), nat!(3), nat!(4)], nat!(6)>, Just<nat!(2)>);
assert_type_eq!(Change<list![nat!(4), nat!(6)], nat!(9)>, Nothing);
assert_type_eq!(Change<list![nat!(1), nat!(5), nat!(10), nat!(25)], nat!(37)>, Just<nat!(4)>);
assert_type_eq!(Change<list![nat!(5), nat!(7), nat!(11)], nat!(29)>, Just<nat!(3)>);

fn main() {}
