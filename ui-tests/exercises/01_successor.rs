//! ★ (chapter 1)
//! Write the number three with `Zero` and `Succ`.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::peano;
use tyalg::types::{Succ, Zero};

type Three = Zero;

assert_type_eq!(Sum<Three, Three>, peano!(6));

fn main() {}
