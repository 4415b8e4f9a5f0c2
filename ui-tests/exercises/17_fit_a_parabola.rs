//! ★★ (chapter 8)
//! Have the compiler find a + bx + cx² through (1, 2), (2, 3) and (3, 6). The rows are not right yet.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Rows = mat![in Rationals; [1, 1, 1], [2, 2, 2], [3, 3, 3]];
type Parabola = PolynomialOf<Rationals, First<Solve<Rows, vect![2, 3, 6]>>>;

assert_type_eq!(Evaluate<Parabola, ratio!(4)>, ratio!(11));

fn main() {}
