//! Every Euclidean domain is strongly discrete and coherent.

use super::{Coherent, StronglyDiscrete};
use crate::values::numbers::wide::{is_word, whole};
use crate::values::{EuclideanDomain, Integer, Matrix};
use alloc::vec::Vec;

impl<R: EuclideanDomain> StronglyDiscrete for R {
    /// The ideal is that of the gcd, which Bézout's identity makes from the generators.
    fn membership(x: &R, generators: &[R]) -> Option<Vec<R>> {
        let (mut gcd, mut coefficients) = (R::zero(), Vec::<R>::new());
        for a in generators {
            let (g, s, t) = gcd.extended_gcd(a);
            coefficients = coefficients.iter().map(|c| s.times(c)).chain([t]).collect();
            gcd = g;
        }
        let factor = if x.is_zero() { R::zero() } else { x.exact_div(&gcd)? };
        Some(coefficients.iter().map(|c| factor.times(c)).collect())
    }
}

impl<R: EuclideanDomain> Coherent for R {
    fn row_kernel(row: &[R]) -> Matrix<R> {
        Self::matrix_kernel(&Matrix::column(row.to_vec()).transpose())
    }

    /// If U·Mᵀ = H is the Hermite form, the rows of U beside H's zero rows are a basis. Taken
    /// row by row instead, the entries would grow exponentially.
    fn matrix_kernel(m: &Matrix<R>) -> Matrix<R> {
        if is_word::<R>() {
            return Integer::matrix_kernel(&m.map(whole)).map(R::from_integer);
        }
        let hermite = m.transpose().hermite_decomposition();
        let (rank, unknowns) = (hermite.form.nonzero_rows().count(), m.shape().1);
        Matrix::from_fn(unknowns, unknowns - rank, |i, j| hermite.transform[(rank + j, i)].clone())
    }
}
