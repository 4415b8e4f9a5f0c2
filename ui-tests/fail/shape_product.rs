//! error: cannot multiply: the left matrix has 3 columns, the right has 2 rows
use tyalg::prelude::*;

fn main() {
    let a = matrix![[1, 2, 3], [4, 5, 6]];
    let _ = a * a;
}
