//! ★★ (chapter 12)
//! `per_box` does not compile, because `Boxes` might be zero. Make that its caller's concern.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

fn per_box<Items: Nat, Boxes: Nat>() -> usize {
    <Quot<Items, Boxes>>::USIZE
}

fn main() {
    assert_eq!(per_box::<nat!(17), nat!(5)>(), 3);
}
