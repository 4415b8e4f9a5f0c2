//! error: write a fraction as
use tyalg::types::prelude::*;

assert_type_eq!(ratio!(1e-3), ratio!(0.001));

fn main() {}
