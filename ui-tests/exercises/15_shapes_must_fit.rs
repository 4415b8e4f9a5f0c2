//! ★ (chapter 7)
//! `gram` should give the inner products of a matrix's columns with each other.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

fn gram<M: Dim, N: Dim>(a: &Matrix<i32, M, N>) -> Matrix<i32, N, N> {
    a * a
}

fn main() {
    assert_eq!(gram(&matrix![[1, 2], [3, 4], [5, 6]]), matrix![[35, 44], [44, 56]]);
}
