//! Hint: It only multiplies and subtracts. Which is the first trait of the tower that has `times`?
//! Unsolved, it fails with: is not a field
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

fn commutator<T: Rng>(a: &T, b: &T) -> T {
    a.times(b).minus(&b.times(a))
}

fn main() {
    let (i, j) = (Quaternion([0, 1, 0, 0]), Quaternion([0, 0, 1, 0]));
    assert_eq!(commutator(&i, &j), Quaternion([0, 0, 0, 2]));
}
