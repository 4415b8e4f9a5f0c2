//! ★ (chapter 9)
//! `gram` should give the inner products of a matrix's columns with each other.
#![allow(unused)]
use tyalg::shaped::prelude::*;

fn gram<M: Nat, N: Nat>(a: &Matrix<i32, M, N>) -> Matrix<i32, N, N> {
    a * a
}

fn main() {
    assert_eq!(gram(&matrix![[1, 2], [3, 4], [5, 6]]), matrix![[35, 44], [44, 56]]);
    assert_eq!(gram(&vector![3, 4]), matrix![[25]]);
}
