//! error: cannot mix rings: the left side is in `Integers`, the right in `Fractions<Integers>`
use tyalg::prelude::*;

assert_type_eq!(Sum<int!(1), ratio!(1 / 2)>, ratio!(3 / 2));

fn main() {}
