//! ★★ (chapter 4)
//! This recursion is too deep for the compiler. Keep its meaning, without raising a limit.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn squares(n: u64) -> u64 {
    if n == 0 { 0 } else { n * n + squares(n - 1) }
}

assert_type_eq!(Squares<nat!(0)>, nat!(0));
assert_type_eq!(Squares<nat!(3)>, nat!(14));
assert_type_eq!(Squares<nat!(2100)>, nat!(3089205350));

fn main() {}
