//! ★★ (chapter 10)
//! Count the rectangles of 36 cells that have both sides above 1.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

function!(IsRectangle<Sides: List> = True);

assert_type_eq!(Length<Filter<IsRectangle, Factorizations<nat!(36)>>>, nat!(4));

fn main() {}
