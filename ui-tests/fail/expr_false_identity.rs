//! error: the types are not equal
use tyalg::prelude::*;

assert_type_eq!(Simplify<expr!((x + y) ^ 2)>, Simplify<expr!(x ^ 2 + y ^ 2)>);

fn main() {}
