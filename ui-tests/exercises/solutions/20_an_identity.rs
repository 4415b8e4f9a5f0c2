//! Hint: `reveal!` the simplified product. The terms in x²y and xy² have to cancel.
//! Unsolved, it fails with: the types are not equal
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Factored = expr!((x + y) * (x ^ 2 - x * y + y ^ 2));

assert_type_eq!(Simplify<Factored>, expr!(x ^ 3 + y ^ 3));

fn main() {}
