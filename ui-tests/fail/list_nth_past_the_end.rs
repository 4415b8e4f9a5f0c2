//! error: the index is past the end of the list
use tyalg::prelude::*;

assert_type_eq!(Nth<list![R, G], nat!(2)>, B);

fn main() {}
