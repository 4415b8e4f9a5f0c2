//! error: cannot compare things of different kinds
use tyalg::prelude::*;

assert_type_eq!(Sort<list![R, nat!(1)]>, list![]);

fn main() {}
