//! Hint: The row for the point at x is 1, x, x².
//! Unsolved, it fails with: the system has no solution
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Rows = mat![in Rationals; [1, 1, 1], [1, 2, 4], [1, 3, 9]];
type Parabola = PolynomialOf<Rationals, First<Solve<Rows, vect![2, 3, 6]>>>;

assert_type_eq!(Evaluate<Parabola, ratio!(4)>, ratio!(11));

fn main() {}
