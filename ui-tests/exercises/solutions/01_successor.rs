//! Hint: Three is the successor of the successor of the successor of zero.
//! Unsolved, it fails with: the types are not equal
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Three = Succ<Succ<Succ<Zero>>>;

assert_type_eq!(Sum<Three, Three>, peano!(6));

fn main() {}
