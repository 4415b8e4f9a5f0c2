//! Unsolved, it fails with: the types are not equal
//! A near miss has `+ 2 * a * b` for `+ a * b`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::expr;
use tyalg::types::Simplify;

type Other = expr!(a ^ 2 + a * b + b ^ 2);

assert_type_eq!(Simplify<expr!((a - b) * { Other })>, Simplify<expr!(a ^ 3 - b ^ 3)>);

fn main() {}
