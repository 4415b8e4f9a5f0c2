//! error: cannot invert: the matrix is singular
use tyalg::prelude::*;

type A = mat![in Rationals; [1, 2], [2, 4]];

assert_type_eq!(Inverse<A>, A);

fn main() {}
