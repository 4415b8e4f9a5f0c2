//! ★★ (chapter 9)
//! Write `block_diagonal`, which takes references to two square matrices of `i32`, of any two sizes. It gives the matrix
//! with the first at the top left, the second at the bottom right, and zeros elsewhere.
#![allow(unused)]
use tyalg::shaped::prelude::*;

fn main() {
    assert_eq!(block_diagonal(&matrix![[1]], &matrix![[2]]), matrix![[1, 0], [0, 2]]);
    assert_eq!(block_diagonal(&matrix![[1]], &matrix![[2, 3], [4, 5]]), matrix![[1, 0, 0], [0, 2, 3], [0, 4, 5]]);
}
