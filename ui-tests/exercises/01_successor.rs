//! ★ (chapter 1)
//! Write the number three with `Zero` and `Succ`.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Three = Zero;

assert_type_eq!(Sum<Three, Three>, peano!(6));

fn main() {}
