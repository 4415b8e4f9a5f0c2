//! error: cannot find that item
use tyalg::types::prelude::*;

assert_type_eq!(tyalg::types::IndexOf<list![u8], i8>, nat!(0));

fn main() {}
