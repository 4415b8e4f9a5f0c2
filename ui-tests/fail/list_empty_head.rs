//! error: is not a list with a first item
use tyalg::types::prelude::*;

assert_type_eq!(tyalg::types::Head<list![]>, u8);

fn main() {}
