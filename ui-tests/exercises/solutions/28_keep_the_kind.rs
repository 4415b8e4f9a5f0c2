//! Unsolved, it fails with: cannot find type `Distance`
//! A near miss has `SaturatingDiff<A, B>` for `Sum<SaturatingDiff<A, B>, SaturatingDiff<B, A>>`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::SaturatingDiff;

type Distance<A, B> = Sum<SaturatingDiff<A, B>, SaturatingDiff<B, A>>;

fn distance<A: Nat, B: Nat>() -> usize {
    <Distance<A, B>>::USIZE
}

fn main() {
    assert_eq!(distance::<nat!(9), nat!(2)>(), 7);
    assert_eq!(distance::<nat!(2), nat!(12)>(), 10);
    assert_eq!(distance::<nat!(5), nat!(5)>(), 0);
}
