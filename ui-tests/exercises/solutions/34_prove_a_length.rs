//! Unsolved, it fails with: mismatched types
//! A near miss has `N + N + 1 ==` for `N + 1 + N ==`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::{array::Array, prove};

fn mirrored<N: Nat>(half: Array<u8, N>, middle: u8) -> Array<u8, Sum<Prod<nat!(2), N>, nat!(1)>> {
    let mut back = half;
    back.reverse();
    half.push(middle).concat(back).cast(prove!(N + 1 + N == 2 * N + 1))
}

fn main() {
    assert_eq!(mirrored(Array::from([1, 2]), 0), [1, 2, 0, 2, 1]);
}
