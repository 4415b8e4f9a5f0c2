//! Whether an entry that elimination has left is only rounding error.
//!
//! That entry is yᵀ·A·x. Here y combines its row with the pivots' rows so as to cancel under
//! every pivot, and x combines its column with the pivots' columns likewise. Step k of the
//! elimination, and the rounding of the data itself, put errors of about ε·|lᵢₖ|·|uₖⱼ| in A. So
//! the entry is uncertain by about
//!
//! ```text
//! ε · Σₖ maxᵢ |yᵢ·lᵢₖ| · maxⱼ |uₖⱼ·xⱼ|
//! ```
//!
//! Scaling a row or a column changes the entry and this sum alike, so the units do not matter.

use super::{Lu, under};
use crate::values::Ring;
use crate::values::kernel::hints::Hints;
use crate::values::matrix::grid::Workspace;

impl<T: Ring, G: Workspace<T>> Lu<'_, T, G> {
    /// maxⱼ |uₖⱼ·xⱼ| for each step k, of a column that has been through the elimination so far.
    pub(super) fn weights(&self, column: &[T]) -> G::Spare<f64> {
        let (mut x, mut weights) = (self.a.spare(|_| T::zero()), self.a.spare(|_| 0.0));
        for k in (0..self.rank).rev() {
            let u = &self.factors.line(k)[..self.rank];
            let terms = u.iter().zip(x.iter()).skip(k + 1).map(|(u, x)| u.times(x));
            let (rest, largest) = take_away(&column[k], terms);
            (x[k], weights[k]) = (under(&u[k], &rest), largest);
        }
        weights
    }

    /// How many roundings the entry in row `i` is uncertain by, in the column with these weights;
    /// `None` if it could be zero.
    pub(super) fn roundings(&self, i: usize, entry: &T, weights: &[f64]) -> Option<f64> {
        let margin = 16.0 + self.rank as f64 / 8.0;
        let (size, l) = (entry.magnitude(), self.factors.line(i));
        let exceeds = |error: f64| size > margin * T::EPSILON * error;
        let term = |a: f64, b: f64| if a == 0.0 || b == 0.0 { 0.0 } else { a * b };
        // Row i's own share is quick to find, and unmasks most noise.
        if !exceeds((0..self.rank).map(|k| term(l[k].magnitude(), weights[k])).sum()) {
            return None;
        }
        let (mut y, mut error) = (self.a.spare(|_| T::zero()), 0.0);
        for k in (0..self.rank).rev() {
            let terms = (k + 1..self.rank).map(|m| y[m].times(self.factors.cell(m, k)));
            let (rest, largest) = take_away(&l[k], terms);
            (y[k], error) = (rest, error + term(largest, weights[k]));
        }
        exceeds(error).then(|| error / size)
    }
}

/// first − Σ terms, and the largest magnitude among it, `first` and the terms.
fn take_away<T: Ring>(first: &T, terms: impl Iterator<Item = T>) -> (T, f64) {
    let (rest, largest) = terms
        .fold((first.clone(), first.magnitude()), |(rest, largest), term| {
            (rest.minus(&term), largest.max(term.magnitude()))
        });
    let largest = largest.max(rest.magnitude());
    (rest, largest)
}
