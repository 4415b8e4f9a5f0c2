//! Unsolved, it fails with: Nat` is not satisfied
//! A near miss has `Double: Sized;` for `Double: Nat;`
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

trait Quadruple {
    type Output;
}

impl<N: Nat> Quadruple for N {
    type Output = <N::Double as Nat>::Double;
}

assert_type_eq!(<Zero as Quadruple>::Output, Zero);
assert_type_eq!(<N1 as Quadruple>::Output, N4);

fn main() {}
