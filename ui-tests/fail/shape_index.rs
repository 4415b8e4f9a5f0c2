//! error: index out of range: there is no row 2 in a matrix of 2 rows
use tyalg::prelude::*;

fn main() {
    matrix![[1, 2], [3, 4]].at::<2, 0>();
}
