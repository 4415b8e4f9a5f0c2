//! Hint: 2(n + 1) is two more than 2n, and 2n is `N::Double`.
//! Unsolved, it fails with: the types are not equal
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
    type Double = Succ<Succ<N::Double>>;
}

type Two = Succ<Succ<Zero>>;
assert_type_eq!(<Two as Nat>::Double, Succ<Succ<Two>>);

fn main() {}
