//! error: the types are not equal: the left is `D4`, the right is `D5`
use tyalg::prelude::*;

assert_type_eq!(Sum<nat!(2), nat!(2)>, nat!(5));

fn main() {}
