//! Unsolved, it fails with: the types are not equal
//! A near miss has `Pow<nat!(3), N>` for `Pow<N, nat!(3)>`
#![allow(unused)]
use tyalg::types::prelude::*;

function!(Cubed<N: Nat> = Pow<N, nat!(3)>);

assert_type_eq!(Map<Cubed, list![nat!(0), nat!(1), nat!(2), nat!(3), nat!(10)]>, list![nat!(0), nat!(1), nat!(8), nat!(27), nat!(1000)]);

fn main() {}
