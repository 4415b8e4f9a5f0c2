//! error: cannot invert: this is not a unit
use tyalg::prelude::*;

assert_type_eq!(Inverse<modulo!(2, 6)>, modulo!(3, 6));

fn main() {}
