//! ★ (chapter 4)
//! `Quadruple` does not compile. Mend it with no `where` clause.
#![allow(dead_code, unused_imports)]
use tyalg::assert_type_eq;

pub struct Zero;
pub struct Succ<N>(N);

trait Nat {
    type Double;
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
