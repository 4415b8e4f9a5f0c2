//! ★ (chapter 2)
//! Make `Cubed` cube its argument.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

function!(Cubed<N: Nat> = N);

type Cubes = Map<Cubed, list![nat!(1), nat!(2), nat!(3)]>;
assert_type_eq!(Cubes, list![nat!(1), nat!(8), nat!(27)]);

fn main() {}
