//! error: the difference is not known to be a natural number
use tyalg::types::prelude::*;

pub fn gap<M: Nat, N: Nat>() -> usize {
    <Diff<M, N>>::USIZE
}

fn main() {}
