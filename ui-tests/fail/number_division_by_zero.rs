//! error: cannot divide by zero
use tyalg::prelude::*;

assert_type_eq!(Quot<int!(1), int!(0)>, int!(0));

fn main() {}
