//! ★★ (chapter 7)
//! Give `twice` the one bound that it lacks.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

fn twice<N: Dim>(v: &Vector<i32, N>) -> Vector<i32, Sum<N, N>> {
    v.above(v)
}

fn main() {
    assert_eq!(twice(&vector![1, 2]), vector![1, 2, 1, 2]);
}
