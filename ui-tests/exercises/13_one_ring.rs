//! ★ (chapter 6)
//! Add three and a half, without changing the first two lines.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Three = int!(3);
type Half = ratio!(1 / 2);

assert_type_eq!(Sum<Three, Half>, ratio!(7 / 2));

fn main() {}
