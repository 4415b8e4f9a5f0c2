//! The rank-revealing factorization of a float matrix, on which every answer about its rank rests.
//!
//! It is P·(R·A·C)·Q = L·U. The scales R and C are powers of two that equilibrate A, and P and Q
//! permute. A pivot must stand clear of the rounding error that it carries (`noise.rs`), so the
//! rank is never overstated. A poor order of pivots can understate it or lose digits, and then
//! the other orders of [`Pivoting`] are tried.

mod noise;
mod scale;
mod solve;

use super::grid::Workspace;
use crate::values::kernel::hints::Hints;
use crate::values::numbers::float::{doubled, require_finite};
use crate::values::{Result, Ring};
use core::marker::PhantomData;

/// This much doubt makes another order of pivots worth trying.
const DOUBTFUL: f64 = 4096.0;

/// How the next pivot is chosen, among the entries that are not noise.
#[derive(Clone, Copy, PartialEq)]
enum Pivoting {
    /// The largest of the next column, in the caller's units. This is the usual LU, and it keeps
    /// the zeros of triangular and affine matrices.
    Partial,
    /// The largest of the next column, once equilibrated.
    Scaled,
    /// The largest of all, once equilibrated.
    Complete,
}

/// Which row or column of A a line is, and how often it was doubled.
#[derive(Clone, Copy)]
struct Origin {
    index: usize,
    doublings: i32,
}

pub struct Lu<'a, T, G: Workspace<T>> {
    a: &'a G,
    /// L below the diagonal of the first `rank` columns, and U in the first `rank` rows.
    factors: G,
    rows: G::Spare<Origin>,
    cols: G::Spare<Origin>,
    pivoting: Pivoting,
    exchanges: usize,
    rank: usize,
    /// The most roundings that a pivot is uncertain by, or times that it outgrew its entry of A.
    doubt: f64,
    ring: PhantomData<T>,
}

impl<'a, T: Ring, G: Workspace<T>> Lu<'a, T, G> {
    /// The factorization; an error if an entry is NaN or infinite.
    pub fn new(a: &'a G) -> Result<Self> {
        require_finite(a.cells())?;
        let full = a.size().0.min(a.size().1);
        let mut best = Self::by(Pivoting::Partial, a);
        if best.rank < full || best.doubt > DOUBTFUL {
            let other = Self::by(Pivoting::Scaled, a);
            let is_better = (other.rank, best.doubt) >= (best.rank, other.doubt);
            best = if is_better { other } else { best };
        }
        if best.rank < full {
            let other = Self::by(Pivoting::Complete, a);
            best = if other.rank > best.rank { other } else { best };
        }
        Ok(best)
    }

    pub fn rank(&self) -> usize {
        self.rank
    }

    fn by(pivoting: Pivoting, a: &'a G) -> Self {
        let origins = || a.spare(|index| Origin { index, doublings: 0 });
        let (factors, rows, cols) = (a.clone(), origins(), origins());
        let mut lu = Self {
            a,
            factors,
            rows,
            cols,
            pivoting,
            exchanges: 0,
            rank: 0,
            doubt: 1.0,
            ring: PhantomData,
        };
        lu.equilibrate();
        let (height, width) = a.size();
        let mut column = a.spare(|_| T::zero());
        for j in 0..width {
            if lu.rank == height {
                break;
            }
            if pivoting == Pivoting::Complete {
                lu.exchange_columns(j, lu.largest_column(j));
            }
            (0..height).for_each(|i| column[i] = lu.factors.cell(i, j).clone());
            if let Some((i, doubt)) = lu.pivot(&mut column) {
                let swamping = column[i].magnitude() / lu.scaled(i, j).magnitude();
                lu.doubt = lu.doubt.max(doubt).max(swamping.min(1.0 / T::EPSILON));
                lu.eliminate(i, j);
            } else {
                (lu.rank..height).for_each(|i| lu.factors.line_mut(i)[j] = T::zero());
            }
        }
        lu
    }

    /// The row of the largest entry under U that is not noise, and its doubt.
    /// Noise is struck out of this copy only: its errors cancel with others in later steps.
    fn pivot(&self, column: &mut [T]) -> Option<(usize, f64)> {
        let weights = self.weights(column);
        loop {
            let size = |i: usize| match self.pivoting {
                Pivoting::Partial => doubled(column[i].magnitude(), -self.rows[i].doublings),
                _ => column[i].magnitude(),
            };
            let candidates = (self.rank..self.a.size().0).filter(|&i| !column[i].is_zero());
            let i = largest(candidates, size)?;
            if let Some(doubt) = self.roundings(i, &column[i], &weights) {
                return Some((i, doubt));
            }
            column[i] = T::zero();
        }
    }

    /// The column, from `first` on, that has the largest entry under U.
    fn largest_column(&self, first: usize) -> usize {
        let (height, width) = self.a.size();
        let size = |j| {
            (self.rank..height).map(|i| self.factors.cell(i, j).magnitude()).fold(0.0, f64::max)
        };
        largest(first..width, size).unwrap_or(first)
    }

    fn exchange_columns(&mut self, j: usize, k: usize) {
        if j != k {
            (0..self.a.size().0).for_each(|i| self.factors.line_mut(i).swap(j, k));
            self.cols.swap(j, k);
            self.exchanges += 1;
        }
    }

    /// Moves the pivot at (i, j) to the diagonal, and clears the column under it.
    fn eliminate(&mut self, i: usize, j: usize) {
        let k = self.rank;
        self.factors.exchange(k, i);
        self.rows.swap(k, i);
        self.exchanges += usize::from(i != k);
        self.exchange_columns(k, j);
        for below in k + 1..self.a.size().0 {
            let (row, top) = self.factors.two_lines(below, k);
            if !row[k].is_zero() {
                let factor = over(&row[k], &top[k]);
                row.iter_mut()
                    .zip(top)
                    .skip(j + 1)
                    .for_each(|(x, y)| *x = x.minus(&factor.times(y)));
                row[k] = factor;
            }
        }
        self.rank += 1;
    }
}

/// The first of the positions whose size is greatest.
fn largest(positions: impl Iterator<Item = usize>, size: impl Fn(usize) -> f64) -> Option<usize> {
    let sizes = positions.map(|k| (k, size(k)));
    sizes.reduce(|best, next| if next.1 > best.1 { next } else { best }).map(|best| best.0)
}

/// x·pivot⁻¹
fn over<T: Ring>(x: &T, pivot: &T) -> T {
    x.divide(pivot).expect("a pivot is not zero")
}

/// pivot⁻¹·x
fn under<T: Ring>(pivot: &T, x: &T) -> T {
    if T::facts().commutative { over(x, pivot) } else { over(&T::one(), pivot).times(x) }
}
