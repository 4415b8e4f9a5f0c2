//! ★ (chapter 7)
//! `commutator` asks for more than it uses, so quaternions are refused. Ask for the least that will do.
#![allow(unused)]
use tyalg::values::Quaternion;
use tyalg::values::prelude::*;

fn commutator<T: Field>(a: &T, b: &T) -> T {
    a.times(b).minus(&b.times(a))
}

fn in_any_rng<R: Rng>(a: &R) -> R {
    commutator(a, a)
}

fn main() {
    let (i, j) = (Quaternion([0, 1, 0, 0]), Quaternion([0, 0, 1, 0]));
    assert_eq!(commutator(&i, &j), Quaternion([0, 0, 0, 2]));
}
