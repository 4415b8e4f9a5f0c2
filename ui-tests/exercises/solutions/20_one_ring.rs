//! Unsolved, it fails with: cannot mix rings
//! A near miss has `ratio!(3)` for `Lift<Rationals, N>`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::{Lift, Rationals};

type AndAHalf<N> = Sum<Lift<Rationals, N>, ratio!(1 / 2)>;

assert_type_eq!(AndAHalf<int!(3)>, ratio!(7 / 2));
assert_type_eq!(AndAHalf<int!(0)>, ratio!(1 / 2));
assert_type_eq!(AndAHalf<int!(-2)>, ratio!(-3 / 2));

fn main() {}
