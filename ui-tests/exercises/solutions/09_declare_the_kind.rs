//! Hint: Nothing says that the result of `Double` is a `Nat`. Say so once, in the trait.
//! Unsolved, it fails with: Nat` is not satisfied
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

trait Quadruple {
    type Output;
}

impl<N: Nat> Quadruple for N {
    type Output = <N::Double as Nat>::Double;
}

assert_type_eq!(<Succ<Zero> as Quadruple>::Output, Succ<Succ<Succ<Succ<Zero>>>>);

fn main() {}
