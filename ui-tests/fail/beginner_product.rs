//! error: write `2 * x` for 2x
use tyalg::types::prelude::*;

assert_type_eq!(tyalg::expr!(2x), tyalg::expr!(2 * x));

fn main() {}
