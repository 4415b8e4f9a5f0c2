//! ★★ (chapter 13)
//! a³ − b³ is a − b times something. Write that, and the compiler proves it for all a and b.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::expr;
use tyalg::types::Simplify;

type Other = expr!(a + b);

assert_type_eq!(Simplify<expr!((a - b) * { Other })>, Simplify<expr!(a ^ 3 - b ^ 3)>);

fn main() {}
