//! Hint: `Pow<N, nat!(3)>`, or two `Prod`s.
//! Unsolved, it fails with: the types are not equal
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

function!(Cubed<N: Nat> = Pow<N, nat!(3)>);

type Cubes = Map<Cubed, list![nat!(1), nat!(2), nat!(3)]>;
assert_type_eq!(Cubes, list![nat!(1), nat!(8), nat!(27)]);

fn main() {}
