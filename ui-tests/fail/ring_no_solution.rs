//! error: the system has no solution in the ring of its entries
use tyalg::prelude::*;

assert_type_eq!(SolveInRing<mat![[2, 4]], vect![3]>, ());

fn main() {}
