//! ★ (chapter 15)
//! No call divides by zero, and still this does not compile. Read the error, and mend the signature.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::bounds::CanQuot;

fn per_box<Items: Nat, Boxes: Nat>() -> usize {
    <Quot<Items, Boxes>>::USIZE
}

fn main() {
    assert_eq!(per_box::<nat!(17), nat!(5)>(), 3);
    assert_eq!(per_box::<nat!(8), nat!(2)>(), 4);
}
