//! error: zero has no logarithm
use tyalg::types::prelude::*;

assert_type_eq!(tyalg::types::Log2<nat!(0)>, nat!(0));

fn main() {}
