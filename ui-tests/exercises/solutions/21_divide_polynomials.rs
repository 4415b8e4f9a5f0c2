//! Unsolved, it fails with: cannot divide with remainder
//! A near miss has `1, 0]` for `0, 1]`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::{Rationals, Rem};
use tyalg::{calc, poly};

type X = poly![in Rationals; 0, 1];

assert_type_eq!(Rem<calc!(X ^ 2 + 1), calc!(2 * X + 1)>, poly![5 / 4]);
assert_type_eq!(Rem<calc!(X ^ 3), calc!(2 * X + 1)>, poly![-1 / 8]);

fn main() {}
