//! The inverse of a square matrix.

use super::determinant::adjugate;
use super::elimination::{Stuck, pivot};
use super::grid::{Grid, Workspace, dot};
use super::lu::Lu;
use crate::values::kernel::hints::Hints;
use crate::values::kernel::structure::all_commute;
use crate::values::numbers::float::{is_float, require_finite};
use crate::values::numbers::wide::{is_bounded, total};
use crate::values::{Error, Result, Ring, fast};

#[inline(always)]
pub fn inverse<T: Ring, G: Workspace<T>>(a: &G) -> Result<G> {
    let build = |adjugate: &[T], factor: &T| filled(a, adjugate.iter().map(|x| x.times(factor)));
    match fast::small_inverse(a.cells(), build) {
        Some(inverse) => Ok(inverse),
        // Rebuilt, so that the quick result above need not pass through the memory that a call
        // returns in.
        None if a.size().0 < 5 => by_elimination(a).map(|b| filled(a, b.cells().iter().cloned())),
        None => by_elimination(a),
    }
}

/// A matrix of the shape of `a`, with these entries.
#[inline(always)]
fn filled<T, G: Grid<T> + Clone>(a: &G, entries: impl IntoIterator<Item = T>) -> G {
    let mut b = a.clone();
    b.cells_mut().iter_mut().zip(entries).for_each(|(x, y)| *x = y);
    b
}

#[inline(never)]
fn by_elimination<T: Ring, G: Workspace<T>>(a: &G) -> Result<G> {
    if let Some(entries) = fast::inverse(a) {
        return Ok(filled(a, entries));
    }
    if is_bounded::<T>() {
        // The fast path has found no inverse in the ring, unless there are no entries.
        return if a.cells().is_empty() { Ok(a.clone()) } else { Err(Error::Singular) };
    }
    let mut b = a.clone();
    match gauss_jordan(&mut b, &mut a.spare(|_| 0)) {
        Ok(true) if T::EPSILON == 0.0 || condition(a, &b) * T::EPSILON < 1e-3 => Ok(b),
        _ if is_float::<T>() => by_factorization(a),
        _ if T::EPSILON > 0.0 && require_finite(a.cells()).is_err() => Err(Error::NotFinite),
        Ok(true) if is_significant(a, &b) => Ok(b),
        Ok(_) => Err(Error::Singular),
        Err(Stuck) => by_adjugate(a),
    }
}

/// A bound on the condition number. Where it is far below 1/ε the rank is full beyond doubt, and
/// the factorization need not be asked.
#[inline(always)]
fn condition<T: Ring>(a: &impl Grid<T>, inverse: &impl Grid<T>) -> f64 {
    total(a.cells()) * total(inverse.cells())
}

#[cold]
fn by_factorization<T: Ring, G: Workspace<T>>(a: &G) -> Result<G> {
    Lu::new(a)?.inverse()
}

/// Reduces [A | I] to [I | A⁻¹] within the space of A: as each column of A becomes one of I,
/// a column of the right half takes its place. Returns whether every column had a pivot.
#[inline(always)]
fn gauss_jordan<T: Ring>(
    a: &mut impl Grid<T>,
    exchanges: &mut [usize],
) -> core::result::Result<bool, Stuck> {
    let n = a.size().0;
    for (k, exchange) in exchanges[..n].iter_mut().enumerate() {
        let Some((i, inverse)) = pivot(a, k, k)? else { return Ok(false) };
        a.exchange(k, i);
        *exchange = i;
        a.line_mut(k).iter_mut().for_each(|x| *x = inverse.times(x));
        for other in (0..n).filter(|&other| other != k) {
            let (row, pivot_row) = a.two_lines(other, k);
            let factor = row[k].clone();
            row.iter_mut().zip(pivot_row).for_each(|(x, y)| *x = x.minus(&factor.times(y)));
            row[k] = factor.times(&inverse).negate();
        }
        a.line_mut(k)[k] = inverse;
    }
    // Exchanging rows of A exchanges columns of its inverse.
    for k in (0..n).rev().filter(|&k| exchanges[k] != k) {
        (0..n).for_each(|i| a.line_mut(i).swap(k, exchanges[k]));
    }
    Ok(true)
}

/// For floats with zero divisors, which have no rank: whether rounding has left `b` any digits.
/// Σ |aᵢⱼ|·|bⱼᵢ| measures the cancellation on the diagonal of a·b.
fn is_significant<T: Ring>(a: &impl Grid<T>, b: &impl Grid<T>) -> bool {
    let n = a.size().0;
    let row = |i| (0..n).map(|j| a.cell(i, j).magnitude() * b.cell(j, i).magnitude()).sum::<f64>();
    (0..n).map(row).sum::<f64>() * T::EPSILON < 0.5
}

/// adj(A) / det(A), for entries that commute. A matrix can be a unit although no entry is.
#[cold]
fn by_adjugate<T: Ring, G: Grid<T> + Clone>(a: &G) -> Result<G> {
    if !all_commute(a.cells()) {
        return Err(Error::Undecided);
    }
    let adjugate = adjugate(a);
    let factor = dot(a.line(0), (0..a.size().0).map(|i| adjugate.cell(i, 0)))
        .inverse()
        .map_err(|e| if e == Error::Undecided { e } else { Error::Singular })?;
    Ok(filled(a, adjugate.scale(&factor)))
}
