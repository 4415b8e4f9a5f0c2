//! Unsolved, it fails with: cannot multiply
//! A near miss has `Matrix::identity()` for `a.transpose() * a`
#![allow(unused)]
use tyalg::shaped::prelude::*;

fn gram<M: Nat, N: Nat>(a: &Matrix<i32, M, N>) -> Matrix<i32, N, N> {
    a.transpose() * a
}

fn main() {
    assert_eq!(gram(&matrix![[1, 2], [3, 4], [5, 6]]), matrix![[35, 44], [44, 56]]);
    assert_eq!(gram(&vector![3, 4]), matrix![[25]]);
}
