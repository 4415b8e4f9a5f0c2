//! Hint: `If<IsLess<Best, N>, …, …>` chooses between two types.
//! Unsolved, it fails with: the types are not equal
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

function!(Greatest<Best: Nat, N: Nat> = If<IsLess<Best, N>, N, Best>);

assert_type_eq!(Fold<Greatest, nat!(0), list![nat!(4), nat!(17), nat!(9)]>, nat!(17));

fn main() {}
