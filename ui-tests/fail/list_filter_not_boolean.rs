//! error: expected `True` or `False`, found `D1`
use tyalg::prelude::*;

assert_type_eq!(Filter<func::Identity, list![nat!(1)]>, list![]);

fn main() {}
