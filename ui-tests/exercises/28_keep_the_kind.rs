//! ★★ (chapter 14)
//! Write `Distance<A, B>`, which is |A − B| for two natural numbers. Generic code must need no bound for it.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::SaturatingDiff;

fn distance<A: Nat, B: Nat>() -> usize {
    <Distance<A, B>>::USIZE
}

fn main() {
    assert_eq!(distance::<nat!(9), nat!(2)>(), 7);
    assert_eq!(distance::<nat!(2), nat!(12)>(), 10);
    assert_eq!(distance::<nat!(5), nat!(5)>(), 0);
}
