//! Unsolved, it fails with: the types are not equal
//! A near miss has `N2` for `Succ<A::Min<N>>`
#![allow(unused)]
use tyalg::assert_type_eq;

pub struct Zero;
pub struct Succ<N>(N);
type N1 = Succ<Zero>;
type N2 = Succ<N1>;
type N3 = Succ<N2>;
type N4 = Succ<N3>;
type N6 = Succ<Succ<N4>>;
type N10 = Succ<Succ<Succ<Succ<N6>>>>;

trait Nat {
    /// min(self, B)
    type Min<B: Nat>: Nat;
    /// min(self, A + 1)
    type MinWithSucc<A: Nat>: Nat;
}

impl Nat for Zero {
    type Min<B: Nat> = Zero;
    type MinWithSucc<A: Nat> = Zero;
}

impl<N: Nat> Nat for Succ<N> {
    type Min<B: Nat> = B::MinWithSucc<N>;
    type MinWithSucc<A: Nat> = Succ<A::Min<N>>;
}

assert_type_eq!(<N2 as Nat>::Min<N3>, N2);
assert_type_eq!(<N3 as Nat>::Min<N2>, N2);
assert_type_eq!(<N1 as Nat>::Min<N6>, N1);
assert_type_eq!(<N10 as Nat>::Min<N4>, N4);
assert_type_eq!(<N3 as Nat>::Min<N3>, N3);
assert_type_eq!(<N4 as Nat>::Min<Zero>, Zero);

fn main() {}
