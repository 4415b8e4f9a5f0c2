//! Unsolved, it fails with: the types are not equal
//! A near miss has `Succ<Succ<Self>>` for `Succ<Succ<N::Double>>`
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
    type Double: Nat;
}

impl Nat for Zero {
    type Double = Zero;
}

impl<N: Nat> Nat for Succ<N> {
    type Double = Succ<Succ<N::Double>>;
}

assert_type_eq!(<Zero as Nat>::Double, Zero);
assert_type_eq!(<N1 as Nat>::Double, N2);
assert_type_eq!(<N2 as Nat>::Double, N4);
assert_type_eq!(<N3 as Nat>::Double, N6);

fn main() {}
