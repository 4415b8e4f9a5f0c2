//! ★★ (chapter 3)
//! Write and promote `runs`, which takes a slice of `u8` and gives each run of equal items as (item, length).
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

assert_type_eq!(Runs<list![]>, list![]);
assert_type_eq!(Runs<list![nat!(4)]>, list![(nat!(4), nat!(1))]);
assert_type_eq!(Runs<list![nat!(7), nat!(7), nat!(7), nat!(1)]>, list![(nat!(7), nat!(3)), (nat!(1), nat!(1))]);
assert_type_eq!(Runs<list![nat!(1), nat!(2), nat!(2), nat!(1)]>, list![(nat!(1), nat!(1)), (nat!(2), nat!(2)), (nat!(1), nat!(1))]);

fn main() {}
