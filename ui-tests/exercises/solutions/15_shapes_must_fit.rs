//! Hint: An M×N matrix cannot be multiplied by itself. What is N×M?
//! Unsolved, it fails with: cannot multiply
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

fn gram<M: Dim, N: Dim>(a: &Matrix<i32, M, N>) -> Matrix<i32, N, N> {
    a.transpose() * a
}

fn main() {
    assert_eq!(gram(&matrix![[1, 2], [3, 4], [5, 6]]), matrix![[35, 44], [44, 56]]);
}
