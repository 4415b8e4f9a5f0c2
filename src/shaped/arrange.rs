//! Operations whose result's shape is computed.

use super::dim::SizeOf;
use super::{HasColumn, HasRow, Matrix, SplitsAt};
use crate::types::Nat;
use crate::types::matrix::checked::shape::{SameColumns, SameRows};
use crate::types::{Prod, Sum};
use crate::values::Ring;
use crate::values::matrix::grid::{self, Grid};

/// The rule that two shapes hold as many entries.
#[diagnostic::on_unimplemented(
    message = "cannot reshape: the two shapes hold different numbers of entries",
    note = "rows × columns must not change"
)]
pub trait SameCount<Other> {}

#[diagnostic::do_not_recommend]
impl<N> SameCount<N> for N {}

/// # Rearranging
///
/// ```
/// # use tyalg::shaped::prelude::*;
/// fn augment<R: Nat, C: Nat>(a: &Matrix<f64, R, C>) -> Matrix<f64, R, Sum<C, R>> {
///     a.beside(&Matrix::<f64, R, R>::identity())
/// }
/// let (a, identity) = augment(&matrix![[5.0, 6.0]]).split_columns::<nat!(2)>();
/// assert_eq!((a, identity), (matrix![[5.0, 6.0]], matrix![[1.0]]));
/// ```
impl<T: Clone, R: Nat, C: Nat> Matrix<T, R, C> {
    /// The matrix whose rows are this one's columns.
    #[inline]
    pub fn transpose(&self) -> Matrix<T, C, R> {
        Matrix::from_fn(|i, j| self.cell(j, i).clone())
    }

    /// This matrix with `right` at its right.
    pub fn beside<P: Nat, Q: Nat>(&self, right: &Matrix<T, P, Q>) -> Matrix<T, R, Sum<C, Q>>
    where
        SizeOf<R>: SameRows<SizeOf<P>>,
    {
        Matrix::from_fn(grid::beside(self, right))
    }

    /// This matrix with `lower` under it.
    pub fn above<P: Nat, Q: Nat>(&self, lower: &Matrix<T, P, Q>) -> Matrix<T, Sum<R, P>, C>
    where
        SizeOf<C>: SameColumns<SizeOf<Q>>,
    {
        Matrix::from_fn(grid::above(self, lower))
    }

    /// The first `K` rows, and the rest.
    #[expect(clippy::type_complexity, reason = "the type is the documentation")]
    pub fn split_rows<K: Nat>(&self) -> (Matrix<T, K, C>, Matrix<T, R::Rest, C>)
    where
        R: SplitsAt<K>,
    {
        (
            Matrix::from_fn(grid::from_corner(self, 0, 0)),
            Matrix::from_fn(grid::from_corner(self, K::USIZE, 0)),
        )
    }

    /// The first `K` columns, and the rest.
    #[expect(clippy::type_complexity, reason = "the type is the documentation")]
    pub fn split_columns<K: Nat>(&self) -> (Matrix<T, R, K>, Matrix<T, R, C::Rest>)
    where
        C: SplitsAt<K>,
    {
        (
            Matrix::from_fn(grid::from_corner(self, 0, 0)),
            Matrix::from_fn(grid::from_corner(self, 0, K::USIZE)),
        )
    }

    /// The matrix without row `I` and column `J`.
    pub fn minor<const I: usize, const J: usize>(&self) -> Matrix<T, R::Fewer, C::Fewer>
    where
        R: HasRow<I>,
        C: HasColumn<J>,
    {
        Matrix::from_fn(grid::minor(self, I, J))
    }

    /// The same entries in row order, as `P` rows of `Q`.
    pub fn reshape<P: Nat, Q: Nat>(&self) -> Matrix<T, P, Q>
    where
        Prod<R, C>: SameCount<Prod<P, Q>>,
    {
        Matrix::from_entries(self.iter().cloned())
    }

    /// The Kronecker product: each entry replaced by its multiple of `other`.
    pub fn kronecker<P: Nat, Q: Nat>(
        &self,
        other: &Matrix<T, P, Q>,
    ) -> Matrix<T, Prod<R, P>, Prod<C, Q>>
    where
        T: Ring,
    {
        Matrix::from_fn(grid::kronecker(self, other))
    }
}
