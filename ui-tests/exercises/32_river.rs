//! ★★★ (a puzzle)
//! N sheep and N wolves must cross a river, in a boat that takes from one to `Seats` of them. On neither bank may
//! wolves outnumber sheep, if any sheep are there; the boat counts with the bank that it is at.
//! `river::Crossings<N, Seats>` is `Just` the fewest crossings, or `Nothing` if it cannot be done.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

assert_type_eq!(river::Crossings<nat!(1), nat!(2)>, Just<nat!(1)>);
assert_type_eq!(river::Crossings<nat!(2), nat!(2)>, Just<nat!(5)>);
assert_type_eq!(river::Crossings<nat!(3), nat!(2)>, Just<nat!(11)>);
assert_type_eq!(river::Crossings<nat!(4), nat!(2)>, Nothing);
assert_type_eq!(river::Crossings<nat!(4), nat!(3)>, Just<nat!(9)>);

fn main() {}
