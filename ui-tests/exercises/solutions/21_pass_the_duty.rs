//! Hint: The bound for `Quot<A, B>` is `A: CanQuot<B>`.
//! Unsolved, it fails with: cannot divide by zero
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

fn per_box<Items: Nat + CanQuot<Boxes>, Boxes: Nat>() -> usize {
    <Quot<Items, Boxes>>::USIZE
}

fn main() {
    assert_eq!(per_box::<nat!(17), nat!(5)>(), 3);
}
