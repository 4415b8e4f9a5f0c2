//! Unsolved, it fails with: is not a field
//! A near miss has `T: Ring` for `T: Rng`
#![allow(unused)]
use tyalg::values::Quaternion;
use tyalg::values::prelude::*;

fn commutator<T: Rng>(a: &T, b: &T) -> T {
    a.times(b).minus(&b.times(a))
}

fn in_any_rng<R: Rng>(a: &R) -> R {
    commutator(a, a)
}

fn main() {
    let (i, j) = (Quaternion([0, 1, 0, 0]), Quaternion([0, 0, 1, 0]));
    assert_eq!(commutator(&i, &j), Quaternion([0, 0, 0, 2]));
}
