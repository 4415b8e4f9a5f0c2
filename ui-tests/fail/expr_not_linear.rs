//! error: the equation is not linear in it
use tyalg::types::prelude::*;
use tyalg::{expr, types::Isolate};

assert_type_eq!(Isolate<expr!(x * x), expr!(4), expr!(x)>, expr!(2));
assert_type_eq!(Isolate<expr!(x / x), expr!(2), expr!(x)>, expr!(0));

fn main() {}
