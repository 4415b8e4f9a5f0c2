//! error: a natural number cannot be negative
use tyalg::prelude::*;

assert_type_eq!(nat!(-3), nat!(3));

fn main() {}
