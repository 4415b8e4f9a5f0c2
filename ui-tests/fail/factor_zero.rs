//! error: cannot factor zero
use tyalg::prelude::*;

assert_type_eq!(Divisors<nat!(0)>, list![]);

fn main() {}
