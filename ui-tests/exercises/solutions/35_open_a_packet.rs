//! Unsolved, it fails with: cannot find function `opened`
//! A near miss has `(last[0], body, first[0])` for `(first[0], body, last[0])`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::{array::Array, prove};

fn opened<N: Nat>(packet: Array<u8, Sum<N, nat!(2)>>) -> (u8, Array<u8, N>, u8) {
    let (first, rest) = packet.cast(prove!(N + 2 == 1 + (N + 1))).split::<nat!(1), Sum<N, nat!(1)>>();
    let (body, last) = rest.split::<N, nat!(1)>();
    (first[0], body, last[0])
}

fn main() {
    let packet = Array::from([2, 10, 20, 30]);
    let (length, body, check) = opened::<nat!(2)>(packet);
    assert_eq!((length, body, check), (2, Array::from([10, 20]), 30));
    assert_eq!(opened::<nat!(0)>(Array::from([0, 7])).2, 7);
}
