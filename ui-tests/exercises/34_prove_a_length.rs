//! ★ (chapter 14)
//! The length is right, but the compiler cannot see that. Show it, and leave the signature as it is.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::{array::Array, prove};

fn mirrored<N: Nat>(half: Array<u8, N>, middle: u8) -> Array<u8, Sum<Prod<nat!(2), N>, nat!(1)>> {
    let mut back = half;
    back.reverse();
    half.push(middle).concat(back)
}

fn main() {
    assert_eq!(mirrored(Array::from([1, 2]), 0), [1, 2, 0, 2, 1]);
}
