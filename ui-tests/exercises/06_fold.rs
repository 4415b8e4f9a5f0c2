//! ★★ (chapter 2)
//! Find the greatest item of a list with a fold.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

function!(Greatest<Best: Nat, N: Nat> = Best);

assert_type_eq!(Fold<Greatest, nat!(0), list![nat!(4), nat!(17), nat!(9)]>, nat!(17));

fn main() {}
