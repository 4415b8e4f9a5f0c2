//! Hint: `Lift<Rationals, _>` carries an integer into the fractions.
//! Unsolved, it fails with: cannot mix rings
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Three = int!(3);
type Half = ratio!(1 / 2);

assert_type_eq!(Sum<Lift<Rationals, Three>, Half>, ratio!(7 / 2));

fn main() {}
