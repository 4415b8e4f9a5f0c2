//! error: this needs a square matrix, but the matrix has 1 rows and 2 columns
use tyalg::prelude::*;

assert_type_eq!(Determinant<mat![[1, 2]]>, int!(1));

fn main() {}
