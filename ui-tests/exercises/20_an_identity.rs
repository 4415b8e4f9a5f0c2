//! ★★ (chapter 11)
//! One factor is wrong. Mend it, so that the compiler accepts the identity.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Factored = expr!((x + y) * (x ^ 2 + x * y + y ^ 2));

assert_type_eq!(Simplify<Factored>, expr!(x ^ 3 + y ^ 3));

fn main() {}
