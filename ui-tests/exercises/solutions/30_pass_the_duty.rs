//! Unsolved, it fails with: cannot divide by zero
//! A near miss has `CanQuot<nat!(5)>` for `CanQuot<Boxes>`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::bounds::CanQuot;

fn per_box<Items: Nat + CanQuot<Boxes>, Boxes: Nat>() -> usize {
    <Quot<Items, Boxes>>::USIZE
}

fn main() {
    assert_eq!(per_box::<nat!(17), nat!(5)>(), 3);
    assert_eq!(per_box::<nat!(8), nat!(2)>(), 4);
}
