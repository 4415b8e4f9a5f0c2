//! ★ (chapter 1)
//! Finish `Double`. The case for zero is done.
#![allow(dead_code, unused_imports)]
use tyalg::assert_type_eq;

pub struct Zero;
pub struct Succ<N>(N);

trait Nat {
    type Double: Nat;
}

impl Nat for Zero {
    type Double = Zero;
}

impl<N: Nat> Nat for Succ<N> {
    type Double = Zero;
}

type Two = Succ<Succ<Zero>>;
assert_type_eq!(<Two as Nat>::Double, Succ<Succ<Two>>);

fn main() {}
