//! ★★ (chapter 7)
//! Choose the least modulus above 90 that makes a field.
#![allow(unused)]
use tyalg::nat;
use tyalg::values::prelude::*;

type N = nat!(91);

fn halve<F: Field>(x: F) -> F {
    x.divide(&F::one().multiple(2)).unwrap()
}

fn main() {
    assert_eq!(halve(Mod::<N>::from(1)).residue(), 49);
}
