//! error: only whole numbers divide with rounding
use tyalg::types::prelude::*;

assert_type_eq!(tyalg::types::CeilQuot<ratio!(1), ratio!(2)>, ratio!(1));

fn main() {}
