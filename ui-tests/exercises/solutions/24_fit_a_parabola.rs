//! Unsolved, it fails with: the system has no solution
//! A near miss has `[4, 2, 1], [9, 3, 1]` for `[1, 2, 4], [1, 3, 9]`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::{First, Rationals, Solve};
use tyalg::{mat, vect};

type Rows = mat![in Rationals; [1, 1, 1], [1, 2, 4], [1, 3, 9]];

assert_type_eq!(First<Solve<Rows, vect![2, 3, 6]>>, vect![in Rationals; 3, -2, 1]);
assert_type_eq!(First<Solve<Rows, vect![1, 3, 6]>>, vect![0, 1 / 2, 1 / 2]);

fn main() {}
