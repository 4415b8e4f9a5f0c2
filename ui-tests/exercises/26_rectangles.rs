//! ★★ (chapter 12)
//! Write `Rectangles<N>`: how many rectangles N tiles make, if both sides are at least 2 and turning one makes no other.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::Factorizations;

assert_type_eq!(Rectangles<nat!(7)>, nat!(0));
assert_type_eq!(Rectangles<nat!(9)>, nat!(1));
assert_type_eq!(Rectangles<nat!(24)>, nat!(3));
assert_type_eq!(Rectangles<nat!(36)>, nat!(4));

fn main() {}
