//! Unsolved, it fails with: cannot find function `block_diagonal`
//! A near miss has `beside(&b.transpose())` for `beside(b)`
#![allow(unused)]
use tyalg::shaped::prelude::*;

fn block_diagonal<M: Nat, N: Nat>(a: &Matrix<i32, M, M>, b: &Matrix<i32, N, N>) -> Matrix<i32, Sum<M, N>, Sum<M, N>> {
    let upper = a.beside(&Matrix::<_, M, N>::zero());
    upper.above(&Matrix::<_, N, M>::zero().beside(b))
}

fn main() {
    assert_eq!(block_diagonal(&matrix![[1]], &matrix![[2]]), matrix![[1, 0], [0, 2]]);
    assert_eq!(block_diagonal(&matrix![[1]], &matrix![[2, 3], [4, 5]]), matrix![[1, 0, 0], [0, 2, 3], [0, 4, 5]]);
}
