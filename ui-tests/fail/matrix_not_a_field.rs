//! error: this needs division, and `Integers` is not a field
use tyalg::prelude::*;

assert_type_eq!(Rref<mat![[2]]>, mat![[1]]);

fn main() {}
