//! error: Const<2420>` is not known to be in the table of constants
use tyalg::array::Array;
use tyalg::types::prelude::*;

pub fn signature() -> usize {
    Array::from([0_u8; 2420]).len()
}

pub fn without_a_proof<A: Nat, B: Nat>(a: Array<u8, A>, b: Array<u8, B>) -> Array<u8, Sum<A, B>> {
    b.concat(a)
}

pub fn too_short() {
    Array::from([1, 2]).split_after::<nat!(3)>();
}

fn main() {}
