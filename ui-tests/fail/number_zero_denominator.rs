//! error: cannot divide by zero
use tyalg::prelude::*;

assert_type_eq!(ratio!(1 / 0), ratio!(0));

fn main() {}
