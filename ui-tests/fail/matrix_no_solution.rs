//! error: the system has no solution
use tyalg::prelude::*;

assert_type_eq!(Solve<mat![in Rationals; [1], [1]], vect![1, 2]>, ());

fn main() {}
