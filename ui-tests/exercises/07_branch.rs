//! ★★ (chapter 2)
//! `Min` has to look at both of its arguments. Finish the second look.
#![allow(dead_code, unused_imports)]
use tyalg::assert_type_eq;

pub struct Zero;
pub struct Succ<N>(N);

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
    type MinWithSucc<A: Nat> = Zero;
}

type Two = Succ<Succ<Zero>>;
assert_type_eq!(<Two as Nat>::Min<Succ<Two>>, Two);
assert_type_eq!(<Succ<Two> as Nat>::Min<Two>, Two);

fn main() {}
