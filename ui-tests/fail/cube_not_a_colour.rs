//! error: `u8` is not a colour
use tyalg::prelude::*;

assert_type_eq!(Solutions<list![Cube<R, G, u8, W, W, B>]>, list![]);

fn main() {}
