//! ★★ (chapter 14)
//! A packet is one byte, a body of N bytes, and one more byte. Write `opened`, which takes an
//! `Array<u8, Sum<N, nat!(2)>>` and gives the three parts, with no bound but `N: Nat`.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::{array::Array, prove};

fn main() {
    let packet = Array::from([2, 10, 20, 30]);
    let (length, body, check) = opened::<nat!(2)>(packet);
    assert_eq!((length, body, check), (2, Array::from([10, 20]), 30));
    assert_eq!(opened::<nat!(0)>(Array::from([0, 7])).2, 7);
}
