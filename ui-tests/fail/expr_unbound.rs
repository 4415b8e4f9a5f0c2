//! error: the variable 'y' has no value
use tyalg::prelude::*;

assert_type_eq!(Eval<expr!(x + y), bindings![x = 1]>, ratio!(1));

fn main() {}
