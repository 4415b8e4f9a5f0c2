//! ★★ (chapter 1)
//! `Triangle` of n should be 0 + 1 + … + n. Finish it.
#![allow(dead_code, unused_imports)]
use tyalg::assert_type_eq;

pub struct Zero;
pub struct Succ<N>(N);

trait Nat {
    type Add<B: Nat>: Nat;
    type Triangle: Nat;
}

impl Nat for Zero {
    type Add<B: Nat> = B;
    type Triangle = Zero;
}

impl<N: Nat> Nat for Succ<N> {
    type Add<B: Nat> = Succ<N::Add<B>>;
    type Triangle = Self;
}

type Three = Succ<Succ<Succ<Zero>>>;
assert_type_eq!(<Three as Nat>::Triangle, <Three as Nat>::Add<Three>);

fn main() {}
