//! The laws of strongly discrete and of coherent rings.

use super::{Verdict, check};
use crate::values::matrix::grid::dot;
use crate::values::{Coherent, Matrix, StronglyDiscrete};
use alloc::vec::Vec;
use proptest::collection::vec as list;
use proptest::strategy::Strategy;

/// A witness of membership makes the element, and every combination has one.
pub fn strongly_discrete<T: StronglyDiscrete>(values: impl Strategy<Value = T>) -> Verdict {
    let v = &values;
    check("a witness makes the element", (v, list(v, 0..4)), |(x, generators)| {
        T::membership(&x, &generators)
            .is_none_or(|w| w.len() == generators.len() && dot(&w, &generators) == x)
    })?;
    check("every combination is a member", list((v, v), 0..4), |pairs| {
        let (w, generators): (Vec<T>, Vec<T>) = pairs.into_iter().unzip();
        let x = dot(&w, &generators);
        T::membership(&x, &generators).is_some_and(|found| dot(&found, &generators) == x)
    })
}

/// The columns of a row's kernel solve it, and generate a solution that is planted in it.
/// The second is decided by membership, so the ring must be strongly discrete too.
pub fn coherent<T: Coherent + StronglyDiscrete>(values: impl Strategy<Value = T>) -> Verdict {
    let v = &values;
    check("the kernel's columns are solutions", list(v, 0..4), |row| {
        let kernel = T::row_kernel(&row);
        kernel.shape().0 == row.len() && kernel.transpose().rows().all(|x| dot(&row, x).is_zero())
    })?;
    let generates = |row: &[T], x: &[T]| {
        let kernel: Matrix<T> = T::row_kernel(row);
        kernel
            .solve_in_ring(x)
            .is_ok_and(|y| kernel.transform(&y.particular).is_ok_and(|made| made == x))
    };
    check(
        "the kernel's columns generate every solution",
        (list((v, v), 0..3), v, v),
        |(pairs, a, b)| {
            let (mut row, mut x): (Vec<T>, Vec<T>) = pairs.into_iter().unzip();
            row.push(dot(&row, &x).negate());
            x.push(T::one());
            generates(&row, &x) && (!a.times(&b).is_zero() || generates(&[a], &[b]))
        },
    )
}
