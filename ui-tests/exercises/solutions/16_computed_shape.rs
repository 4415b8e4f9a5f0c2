//! Hint: Each dimension that generic code computes needs `: Dim`, in a `where` clause.
//! Unsolved, it fails with: is not known to be a dimension
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

fn twice<N: Dim>(v: &Vector<i32, N>) -> Vector<i32, Sum<N, N>>
where
    Sum<N, N>: Dim,
{
    v.above(v)
}

fn main() {
    assert_eq!(twice(&vector![1, 2]), vector![1, 2, 1, 2]);
}
