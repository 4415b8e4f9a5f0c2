//! ★★ (chapter 10)
//! Have the compiler find a + bx + cx² from its values at 1, 2 and 3. The rows are not right yet.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::{First, Rationals, Solve};
use tyalg::{mat, vect};

type Rows = mat![in Rationals; [1, 1, 1], [2, 2, 2], [3, 3, 3]];

assert_type_eq!(First<Solve<Rows, vect![2, 3, 6]>>, vect![in Rationals; 3, -2, 1]);
assert_type_eq!(First<Solve<Rows, vect![1, 3, 6]>>, vect![0, 1 / 2, 1 / 2]);

fn main() {}
