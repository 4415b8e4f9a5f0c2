//! error: cannot divide with remainder in `Polynomials<Integers>`
use tyalg::prelude::*;

assert_type_eq!(Rem<poly![-1, 0, 0, 0, 1], poly![0, 1, 2]>, poly![]);

fn main() {}
