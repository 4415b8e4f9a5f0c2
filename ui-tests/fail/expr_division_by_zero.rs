//! error: cannot divide by zero
use tyalg::prelude::*;

assert_type_eq!(Eval<expr!(1 / (x - 2)), bindings![x = 2]>, ratio!(1));

fn main() {}
