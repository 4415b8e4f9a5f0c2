//! Determinants and their relatives. The entries must commute.

use super::Matrix;
use super::elimination::echelon;
use super::grid::{self, Grid, Workspace, dot};
use super::lu::Lu;
use crate::values::numbers::float::{is_float, nan};
use crate::values::numbers::wide::{is_bounded, narrow, widen};
use crate::values::{Polynomial, Ring, fast};
use alloc::{vec, vec::Vec};

pub fn determinant<T: Ring>(a: &impl Workspace<T>) -> T {
    if is_float::<T>() {
        return Lu::new(a).map_or_else(|_| nan(), |lu| lu.determinant());
    }
    fast::determinant(a).unwrap_or_else(|| plain_determinant(a))
}

/// The product of the pivots where elimination finds units to divide by, and otherwise the
/// constant term of the characteristic polynomial.
fn plain_determinant<T: Ring>(a: &(impl Grid<T> + Clone)) -> T {
    let (n, mut upper) = (a.size().0, a.clone());
    match echelon(&mut upper) {
        Ok((rank, _)) if rank < n => T::zero(),
        Ok((_, exchanges)) => signed(exchanges, T::product((0..n).map(|k| upper.cell(k, k)))),
        Err(_) => signed(n, charpoly(a).coefficient(0)),
    }
}

/// (−1)ⁿ·x
fn signed<T: Ring>(n: usize, x: T) -> T {
    if n % 2 == 1 { x.negate() } else { x }
}

/// Berkowitz's algorithm, which never divides and takes about n⁴/4 products.
///
/// ```text
/// write A as [a R; C M], and let q be the coefficients for M, the highest first
/// t = 1, −a, −R·C, −R·M·C, −R·M²·C, …
/// the coefficients for A are the first n + 1 of the convolution of t and q
/// ```
pub fn charpoly<T: Ring>(a: &impl Grid<T>) -> Polynomial<T> {
    if is_bounded::<T>() {
        return charpoly(&Matrix::copy_of(a).map(widen)).map(narrow);
    } else if let Some(polynomial) = fast::charpoly(a) {
        return polynomial;
    }
    let n = a.size().0;
    let mut q = vec![T::one()];
    for k in (0..n).rev() {
        let tail = |i| &a.line(i)[k + 1..];
        let mut t = vec![T::one(), a.cell(k, k).negate()];
        let mut column: Vec<T> = (k + 1..n).map(|i| a.cell(i, k).clone()).collect();
        for left in (0..n - k - 1).rev() {
            t.push(dot(tail(k), &column).negate());
            if left > 0 {
                column = (k + 1..n).map(|i| dot(tail(i), &column)).collect();
            }
        }
        q = (0..t.len()).map(|i| dot(&q, t[..=i].iter().rev())).collect();
    }
    Polynomial::new(q.into_iter().rev())
}

/// If the characteristic polynomial is c + x·p(x), then
/// A·p(A) = −c·I by Cayley–Hamilton.
pub fn adjugate<T: Ring>(a: &impl Grid<T>) -> Matrix<T> {
    if is_bounded::<T>() {
        return adjugate(&Matrix::copy_of(a).map(widen)).map(narrow);
    }
    let (n, polynomial, a) = (a.size().0, charpoly(a), Matrix::copy_of(a));
    let scalar = |degree| Matrix::from_fn(n, n, grid::diagonal(&polynomial.coefficient(degree)));
    let p =
        (1..=n as u64).rev().fold(Matrix::zero(n, n), |value, degree| value * &a + scalar(degree));
    p.map(|x| signed(n + 1, x.clone()))
}
