//! error: the element is not in the ideal
use tyalg::prelude::*;

assert_type_eq!(Membership<ideal![4, 6], int!(3)>, ());

fn main() {}
