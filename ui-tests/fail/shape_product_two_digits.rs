//! error: cannot multiply: the left matrix has 34 columns, the right has 12 rows
use tyalg::prelude::*;

fn main() {
    let a = Matrix::<f64, nat!(12), nat!(34)>::zero();
    let _ = &a * &a;
}
