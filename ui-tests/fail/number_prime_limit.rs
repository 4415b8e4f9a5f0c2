//! error: the limit is 12 digits
use tyalg::prelude::*;

assert_type_eq!(IsPrime<nat!(1_000_000_000_039)>, True);

fn main() {}
