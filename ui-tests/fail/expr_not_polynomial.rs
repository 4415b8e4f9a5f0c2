//! error: it divides by an expression with a variable
use tyalg::prelude::*;

assert_type_eq!(Simplify<expr!(1 / x)>, expr!(1));

fn main() {}
