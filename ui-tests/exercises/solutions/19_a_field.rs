//! Unsolved, it fails with: is not known to be a prime
//! A near miss has `nat!(101)` for `nat!(97)`
#![allow(unused)]
use tyalg::nat;
use tyalg::values::prelude::*;

type N = nat!(97);

fn halve<F: Field>(x: F) -> F {
    x.divide(&F::one().multiple(2)).unwrap()
}

fn main() {
    assert_eq!(halve(Mod::<N>::from(1)).residue(), 49);
}
