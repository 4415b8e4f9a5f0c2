//! error: cannot subtract: the result would be negative
use tyalg::prelude::*;

assert_type_eq!(Diff<peano!(2), peano!(3)>, Zero);

fn main() {}
