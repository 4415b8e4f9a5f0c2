//! error: this needs a square matrix, but the matrix has 2 rows and 3 columns
use tyalg::prelude::*;

fn main() {
    matrix![[1, 2, 3], [4, 5, 6]].determinant();
}
