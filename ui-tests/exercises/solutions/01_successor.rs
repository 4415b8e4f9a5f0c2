//! Unsolved, it fails with: the types are not equal
//! A near miss has `Succ<Succ<Zero>>` for `Succ<Succ<Succ<Zero>>>`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::peano;
use tyalg::types::{Succ, Zero};

type Three = Succ<Succ<Succ<Zero>>>;

assert_type_eq!(Sum<Three, Three>, peano!(6));

fn main() {}
