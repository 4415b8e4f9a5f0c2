//! ★ (chapter 5)
//! `commutator` asks for more than it uses, so quaternions are refused. Ask for less.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

fn commutator<T: Field>(a: &T, b: &T) -> T {
    a.times(b).minus(&b.times(a))
}

fn main() {
    let (i, j) = (Quaternion([0, 1, 0, 0]), Quaternion([0, 0, 1, 0]));
    assert_eq!(commutator(&i, &j), Quaternion([0, 0, 0, 2]));
}
