//! ★ (chapter 2)
//! Make `Cubed` cube its argument.
#![allow(unused)]
use tyalg::types::prelude::*;

function!(Cubed<N: Nat> = N);

assert_type_eq!(Map<Cubed, list![nat!(0), nat!(1), nat!(2), nat!(3), nat!(10)]>, list![nat!(0), nat!(1), nat!(8), nat!(27), nat!(1000)]);

fn main() {}
