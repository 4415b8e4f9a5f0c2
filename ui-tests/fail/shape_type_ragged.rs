//! error: ragged matrix: the first row has 2 entries, a later one has 1
use tyalg::prelude::*;

assert_type_eq!(Trace<mat![[1, 2], [3]]>, int!(1));

fn main() {}
