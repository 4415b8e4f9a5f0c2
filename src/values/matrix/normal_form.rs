//! The Hermite and Smith normal forms, over a Euclidean domain.

use super::Matrix;
use super::elimination::leading;
use super::grid::Grid;
use crate::values::EuclideanDomain;
use crate::values::kernel::error::or_panic;
use crate::values::numbers::wide::{is_bounded, is_word, narrow, whole, widen};
use crate::values::rings::fraction::cancel;
use alloc::vec::Vec;

/// transform·A = form
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HermiteDecomposition<R> {
    /// The Hermite form of A.
    pub form: Matrix<R>,
    /// A matrix with an inverse over the ring.
    pub transform: Matrix<R>,
}

/// left·A·right = form
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SmithDecomposition<R> {
    /// The Smith form of A.
    pub form: Matrix<R>,
    /// A matrix with an inverse over the ring.
    pub left: Matrix<R>,
    /// Another.
    pub right: Matrix<R>,
}

/// s·u + t·v
fn combine<R: EuclideanDomain>(s: &R, u: &[R], t: &R, v: &[R]) -> Vec<R> {
    u.iter().zip(v).map(|(x, y)| s.times(x).plus(&t.times(y))).collect()
}

/// Adds `v` to rows in echelon form, each kept with its pivot's column. Where `v` meets a pivot,
/// a step of determinant 1 leaves the gcd in the pivot's row and zero in `v`.
fn insert<R: EuclideanDomain>(basis: &mut Vec<(usize, Vec<R>)>, mut v: Vec<R>) {
    while let Some(j) = leading(&v) {
        match basis.binary_search_by_key(&j, |row| row.0) {
            Ok(k) => {
                let u = &mut basis[k].1;
                let (g, s, t) = u[j].extended_gcd(&v[j]);
                let (a, b) = (cancel(&u[j], &g), cancel(&v[j], &g));
                (*u, v) = (combine(&s, u, &t, &v), combine(&b.negate(), u, &a, &v));
                (u[j], v[j]) = (g, R::zero());
            }
            Err(k) => {
                let (unit, pivot) = (v[j].normalizer(), v[j].normalize());
                v.iter_mut().for_each(|x| *x = unit.times(x));
                v[j] = pivot;
                return basis.insert(k, (j, v));
            }
        }
    }
}

/// Replaces each entry above a pivot by its remainder.
fn reduce<R: EuclideanDomain>(basis: &mut [(usize, Vec<R>)]) {
    for i in (1..basis.len()).rev() {
        let (upper, lower) = basis.split_at_mut(i);
        let row = &mut upper[i - 1].1;
        for (j, pivot_row) in lower {
            let (quotient, remainder) = or_panic(row[*j].div_rem(&pivot_row[*j]));
            if !quotient.is_zero() {
                row.iter_mut()
                    .zip(&*pivot_row)
                    .skip(*j + 1)
                    .for_each(|(x, y)| *x = x.minus(&quotient.times(y)));
                row[*j] = remainder;
            }
        }
    }
}

/// # Over a Euclidean domain
///
/// ```
/// use tyalg::values::Matrix;
/// assert_eq!(Matrix::from([[3, 7, 10], [0, 0, 1]]).hermite().to_string(), "[[3, 7, 0], [0, 0, 1]]");
/// assert_eq!(Matrix::from([[2, 0], [0, 3]]).smith().to_string(), "[[1, 0], [0, 6]]");
/// ```
impl<R: EuclideanDomain> Matrix<R> {
    /// The row Hermite form: an echelon form with canonical pivots, and only remainders above
    /// them. Reducing after each row (Kannan and Bachem) keeps the entries small.
    pub fn hermite(&self) -> Self {
        if is_word::<R>() {
            return self.map(whole).hermite().map(R::from_integer);
        } else if is_bounded::<R>() {
            return self.map(widen).hermite().map(narrow);
        }
        let mut basis = Vec::new();
        for row in self.rows() {
            insert(&mut basis, row.to_vec());
            reduce(&mut basis);
        }
        Self::from_fn(self.rows, self.cols, |i, j| {
            basis.get(i).map_or_else(R::zero, |row| row.1[j].clone())
        })
    }

    /// The Hermite form with its transform.
    pub fn hermite_decomposition(&self) -> HermiteDecomposition<R> {
        let (form, transform) = self.hermite_with(&Self::identity(self.rows));
        HermiteDecomposition { form, transform }
    }

    /// The Hermite form, and the companion after the same row operations.
    fn hermite_with(&self, companion: &Self) -> (Self, Self) {
        or_panic(or_panic(self.beside(companion)).hermite().split_columns(self.cols))
    }

    /// The Smith form: a diagonal of canonical elements, each of which divides the next.
    pub fn smith(&self) -> Self {
        self.smith_with(Self::zero(self.rows, 0), Self::zero(self.cols, 0)).form
    }

    /// The Smith form with its transforms.
    pub fn smith_decomposition(&self) -> SmithDecomposition<R> {
        self.smith_with(Self::identity(self.rows), Self::identity(self.cols))
    }

    /// Takes Hermite forms of rows and of columns in turn until the matrix is diagonal. Where an
    /// entry fails to divide the next, adding their columns lets the next round find their gcd.
    fn smith_with(&self, mut left: Self, mut right_transposed: Self) -> SmithDecomposition<R> {
        if is_word::<R>() {
            let wide = self.map(whole).smith_with(left.map(whole), right_transposed.map(whole));
            let [form, left, right] =
                [wide.form, wide.left, wide.right].map(|m| m.map(R::from_integer));
            return SmithDecomposition { form, left, right };
        }
        let mut form = self.clone();
        loop {
            (form, left) = form.hermite_with(&left);
            (form, right_transposed) = form.transpose().hermite_with(&right_transposed);
            form = form.transpose();
            if (0..self.rows).any(|i| (0..self.cols).any(|j| i != j && !form.cell(i, j).is_zero()))
            {
                continue;
            }
            let d = |k| form.cell(k, k);
            let misfit = (1..self.rows.min(self.cols))
                .find(|&k| !d(k).is_zero() && d(k).exact_div(d(k - 1)).is_none());
            let Some(k) = misfit else {
                return SmithDecomposition { form, left, right: right_transposed.transpose() };
            };
            or_panic(form.add_column(k - 1, k, &R::one()));
            or_panic(right_transposed.add_row(k - 1, k, &R::one()));
        }
    }
}
