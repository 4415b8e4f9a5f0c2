//! ★ (chapter 2)
//! Keep the numbers below ten, with no `function!` of your own.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type IsSmall = Partial<func::IsLess, nat!(10)>;

assert_type_eq!(Filter<IsSmall, list![nat!(12), nat!(3), nat!(10), nat!(9)]>, list![nat!(3), nat!(9)]);

fn main() {}
