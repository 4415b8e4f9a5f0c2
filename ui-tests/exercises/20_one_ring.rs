//! ★ (chapter 8)
//! `AndAHalf` should add 1/2 to an integer.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::{Lift, Rationals};

type AndAHalf<N> = Sum<N, ratio!(1 / 2)>;

assert_type_eq!(AndAHalf<int!(3)>, ratio!(7 / 2));
assert_type_eq!(AndAHalf<int!(0)>, ratio!(1 / 2));
assert_type_eq!(AndAHalf<int!(-2)>, ratio!(-3 / 2));

fn main() {}
