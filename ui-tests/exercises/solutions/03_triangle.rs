//! Unsolved, it fails with: cannot find associated type `Triangle`
//! A near miss has `Self::Add<Self>` for `Self::Add<N::Triangle>`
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
    type Add<B: Nat>: Nat;
    type Triangle: Nat;
}

impl Nat for Zero {
    type Add<B: Nat> = B;
    type Triangle = Zero;
}

impl<N: Nat> Nat for Succ<N> {
    type Add<B: Nat> = Succ<N::Add<B>>;
    type Triangle = Self::Add<N::Triangle>;
}

assert_type_eq!(<Zero as Nat>::Triangle, Zero);
assert_type_eq!(<N1 as Nat>::Triangle, N1);
assert_type_eq!(<N2 as Nat>::Triangle, N3);
assert_type_eq!(<N3 as Nat>::Triangle, N6);
assert_type_eq!(<N4 as Nat>::Triangle, N10);

fn main() {}
