//! error: cannot add or subtract: the left matrix is 1×2, the right is 2×1
use tyalg::prelude::*;

fn main() {
    let _ = matrix![[1, 2]] + matrix![[1], [2]];
}
