//! error: cannot split off 3 rows or columns: the matrix has only 2
use tyalg::prelude::*;

fn main() {
    vector![1, 2].split_rows::<nat!(3)>();
}
