//! What the factorization tells. No tolerance is applied to an unknown: it only decides the rank,
//! and whether a system is consistent.

use super::{Lu, Pivoting, under};
use crate::values::kernel::hints::Hints;
use crate::values::matrix::Matrix;
use crate::values::matrix::grid::{Grid, Workspace};
use crate::values::numbers::float::{exponent, is_finite, require_finite, split};
use crate::values::{Error, Result, Ring};
use alloc::{vec, vec::Vec};

/// The most rounds of iterative refinement.
const REFINEMENTS: usize = 4;

impl<T: Ring, G: Workspace<T>> Lu<'_, T, G> {
    /// The product of the pivots, with its exponent kept apart until the end.
    pub fn determinant(&self) -> T {
        if self.rank < self.a.size().0 {
            return T::zero();
        }
        let sign = if self.exchanges % 2 == 1 { T::one().negate() } else { T::one() };
        let (product, doublings) = (0..self.rank).fold((sign, 0), |(product, doublings), k| {
            let (product, more) = split(&product.times(self.factors.cell(k, k)));
            (product, doublings + more - self.doublings(k, k))
        });
        product.doubled(doublings)
    }

    pub fn inverse(&self) -> Result<G> {
        let (n, mut inverse) = (self.a.size().0, self.a.clone());
        if self.rank < n {
            return Err(Error::Singular);
        }
        for j in 0..n {
            let x = self.unknowns(n, |i| if i == j { T::one() } else { T::zero() });
            (0..n).for_each(|i| inverse.line_mut(i)[j] = x[i].clone());
        }
        if inverse.cells().iter().all(is_finite) { Ok(inverse) } else { Err(Error::Overflow) }
    }

    /// The right side in the order and scale of the rows, halved as often as brings it to the
    /// middle of the range; and how often that is.
    fn right_side(&self, b: impl Fn(usize) -> T) -> (G::Spare<T>, i32) {
        let rows = &self.rows[..self.a.size().0];
        let exponents =
            || rows.iter().filter_map(|row| Some(exponent(&b(row.index))? + row.doublings));
        let middle = (exponents().min().unwrap_or(0) + exponents().max().unwrap_or(0)) / 2;
        let entry =
            |i| rows.get(i).map(|row: &super::Origin| b(row.index).doubled(row.doublings - middle));
        (self.a.spare(|i| entry(i).unwrap_or_else(T::zero)), middle)
    }

    /// Takes the first `height` entries of a column through the elimination.
    fn forward(&self, height: usize, column: &mut [T]) {
        for i in 0..height {
            let l = &self.factors.line(i)[..i.min(self.rank)];
            column[i] = less_products(&column[i], l, column);
        }
    }

    /// Solves in place for the unknowns of the first `pivots` columns.
    fn substitute(&self, pivots: usize, x: &mut [T]) {
        self.forward(pivots, x);
        for k in (0..pivots).rev() {
            let u = &self.factors.line(k)[..pivots];
            x[k] = under(&u[k], &less_products(&x[k], &u[k + 1..], &x[k + 1..]));
        }
    }

    /// The x with A·x = b that uses only the first `pivots` columns. It is corrected by its
    /// residual until each equation holds to the rounding of its own terms.
    fn unknowns(&self, pivots: usize, b: impl Fn(usize) -> T) -> G::Spare<T> {
        let (b, halvings) = self.right_side(b);
        let (mut x, mut residual) = (self.a.spare(|i| b[i].clone()), self.a.spare(|_| T::zero()));
        self.substitute(pivots, &mut x);
        for _ in 0..REFINEMENTS {
            // How far the equations fail, each against the size of its own terms.
            let mut worst = 0.0;
            for i in 0..pivots {
                let terms = (0..pivots).map(|j| self.scaled(i, j).times(&x[j]));
                let (rest, size) = terms.fold((b[i].clone(), b[i].magnitude()), |sum, term| {
                    (sum.0.minus(&term), sum.1 + term.magnitude())
                });
                worst = f64::max(worst, rest.magnitude() / size);
                residual[i] = rest;
            }
            if worst <= 2.0 * T::EPSILON {
                break;
            }
            self.substitute(pivots, &mut residual);
            (0..pivots).for_each(|k| x[k] = x[k].plus(&residual[k]));
        }
        let mut unknowns = self.a.spare(|_| T::zero());
        for (x, column) in x.iter().zip(&self.cols[..pivots]) {
            // Adding zero turns −0 into 0.
            unknowns[column.index] = x.doubled(column.doublings + halvings).plus(&T::zero());
        }
        unknowns
    }
}

impl<T: Ring> Lu<'_, T, Matrix<T>> {
    /// The columns that have no pivot, in order.
    pub fn free_columns(&self) -> Vec<usize> {
        let free = &self.cols[self.rank..self.a.size().1];
        let mut free = Vec::from_iter(free.iter().map(|column| column.index));
        free.sort_unstable();
        free
    }

    /// The solution of A·x = b whose free unknowns are zero.
    pub fn solve(&self, b: &[T]) -> Result<Vec<T>> {
        require_finite(b)?;
        let (mut column, _) = self.right_side(|i| b[i].clone());
        self.forward(b.len(), &mut column);
        if self.pivot(&mut column).is_some() {
            return Err(Error::NoSolution);
        }
        let mut x = self.unknowns(self.rank, |i| b[i].clone());
        x.truncate(self.a.size().1);
        if x.iter().all(is_finite) { Ok(x) } else { Err(Error::Overflow) }
    }

    /// The free column `j` as a combination of the pivots' columns: of those to its left, if
    /// the columns were taken in order.
    fn combination(&self, j: usize) -> Vec<T> {
        let pivots = self.cols[..self.rank].iter();
        let used = pivots.filter(|c| c.index < j || self.pivoting == Pivoting::Complete).count();
        self.unknowns(used, |i| self.a.cell(i, j).clone())
    }

    pub fn kernel(&self) -> Vec<Vec<T>> {
        let basis_vector = |free| {
            let mut x = Vec::from_iter(self.combination(free).iter().map(T::negate));
            x.truncate(self.a.size().1);
            x[free] = T::one();
            x
        };
        self.free_columns().into_iter().map(basis_vector).collect()
    }

    /// Rows with the span of A's, in which each pivot is 1 and alone in its column.
    pub fn reduced(&self) -> Matrix<T> {
        let (height, width) = self.a.size();
        let (mut reduced, pivots) = (Matrix::zero(height, width), &self.cols[..self.rank]);
        pivots.iter().enumerate().for_each(|(k, pivot)| reduced[(k, pivot.index)] = T::one());
        for free in self.free_columns() {
            let x = self.combination(free);
            pivots.iter().enumerate().for_each(|(k, c)| reduced[(k, free)] = x[c.index].clone());
        }
        reduced
    }

    /// U in the caller's units, if the columns were taken in order, so that it is an echelon form.
    pub fn upper(&self) -> Option<Matrix<T>> {
        let (height, width) = self.a.size();
        let mut entries = vec![T::zero(); height * width];
        for (i, j) in (0..self.rank).flat_map(|i| (i..width).map(move |j| (i, j))) {
            entries[i * width + self.cols[j].index] =
                self.factors.cell(i, j).doubled(-self.doublings(i, j));
        }
        (self.pivoting != Pivoting::Complete).then(|| Matrix::from_entries(height, width, entries))
    }
}

/// first − Σ aₖ·xₖ
fn less_products<T: Ring>(first: &T, a: &[T], x: &[T]) -> T {
    a.iter().zip(x).fold(first.clone(), |rest, (a, x)| rest.minus(&a.times(x)))
}
