//! Hint: `Partial` fixes the first argument, so this asks whether 10 < x. `Swapped` exchanges the two.
//! Unsolved, it fails with: the types are not equal
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type IsSmall = Partial<Swapped<func::IsLess>, nat!(10)>;

assert_type_eq!(Filter<IsSmall, list![nat!(12), nat!(3), nat!(10), nat!(9)]>, list![nat!(3), nat!(9)]);

fn main() {}
