//! ★★ (chapter 6)
//! Find the remainder of x² + 1 by 2x + 1.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type X = poly![0, 1];

assert_type_eq!(Rem<calc!(X ^ 2 + 1), calc!(2 * X + 1)>, poly![5 / 4]);

fn main() {}
