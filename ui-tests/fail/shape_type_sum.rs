//! error: cannot add or subtract: the left matrix is 1×2, the right is 2×1
use tyalg::prelude::*;

assert_type_eq!(Sum<mat![[1, 2]], mat![[1], [2]]>, mat![[2, 4]]);

fn main() {}
