//! Storage and access.

use super::dim::{LengthOf, LimitOf};
use super::{Dim, HasColumn, HasRow};
use crate::types::Nat;
use crate::types::forms::D1;
use crate::types::numbers::checked::stored::IsLengthOf;
use crate::values::matrix::grid::{self, Grid, Workspace};
use crate::values::{Result, Ring};
use core::hash::{Hash, Hasher};
use core::ops::{Index, IndexMut};
use generic_array::GenericArray;
use generic_array::sequence::GenericSequence;

pub(super) type Row<T, C> = GenericArray<T, LengthOf<C>>;
type Rows<T, R, C> = GenericArray<Row<T, C>, LengthOf<R>>;

/// A matrix of `R` rows and `C` columns over any ring. It is stored inline, is exactly the size
/// of its entries, and is `Copy` when they are; generic code says `where Matrix<T, R, C>: Copy`.
///
/// A dimension is any `Nat`, but to build a program that makes or measures a matrix with one past
/// 1024 is a compile error.
pub struct Matrix<T, R: Nat, C: Nat>(pub(super) Rows<T, R, C>, [(LimitOf<R>, LimitOf<C>); 0]);

/// A column of `N` entries.
pub type Vector<T, N> = Matrix<T, N, D1>;

impl<T, R: Nat, C: Nat> Grid<T> for Matrix<T, R, C> {
    #[inline(always)]
    fn size(&self) -> (usize, usize) {
        (R::USIZE, C::USIZE)
    }
    #[inline(always)]
    fn cells(&self) -> &[T] {
        GenericArray::slice_from_chunks(&self.0)
    }
    #[inline(always)]
    fn cells_mut(&mut self) -> &mut [T] {
        GenericArray::slice_from_chunks_mut(&mut self.0)
    }
}

/// Only square matrices ask for it.
impl<T: Clone, R: Nat, C: Nat> Workspace<T> for Matrix<T, R, C> {
    type Spare<X> = Row<X, R>;
    #[inline(always)]
    fn spare<X>(&self, entry: impl FnMut(usize) -> X) -> Row<X, R> {
        GenericArray::generate(entry)
    }
}

grid_methods!([R: Nat, C: Nat] Matrix<T, R, C>);

/// # Building
impl<T, R: Nat, C: Nat> Matrix<T, R, C> {
    const WITHIN_LIMIT: () = assert!(
        R::USIZE <= 1024 && C::USIZE <= 1024,
        "a dimension is at most 1024: a larger matrix belongs on the heap, in `values::Matrix`"
    );

    /// The matrix with `entry(i, j)` in row i and column j. It is called in row order.
    #[inline]
    pub fn from_fn(mut entry: impl FnMut(usize, usize) -> T) -> Self {
        Self::of_rows(GenericArray::generate(|i| GenericArray::generate(|j| entry(i, j))))
    }

    #[inline(always)]
    pub(super) const fn of_rows(rows: Rows<T, R, C>) -> Self {
        let () = Self::WITHIN_LIMIT;
        Self(rows, [])
    }

    /// The matrix of entries in row order, which the caller knows to be enough.
    #[inline]
    pub(crate) fn from_entries(entries: impl IntoIterator<Item = T>) -> Self {
        let mut entries = entries.into_iter();
        Self::from_fn(|_, _| entries.next().expect("the shape has been checked"))
    }

    /// The matrix with `f` of each entry.
    #[inline]
    pub fn map<U>(&self, mut f: impl FnMut(&T) -> U) -> Matrix<U, R, C> {
        Matrix::from_fn(|i, j| f(self.cell(i, j)))
    }

    /// The entry in row `I` and column `J`. Out of range, it does not compile.
    ///
    /// ```
    /// # use tyalg::shaped::prelude::*;
    /// assert_eq!(matrix![[1, 2], [3, 4]].at::<1, 0>(), &3);
    /// ```
    #[inline]
    pub fn at<const I: usize, const J: usize>(&self) -> &T
    where
        R: HasRow<I>,
        C: HasColumn<J>,
    {
        self.cell(I, J)
    }

    /// The entry in row `I` and column `J`, to change.
    #[inline]
    pub fn at_mut<const I: usize, const J: usize>(&mut self) -> &mut T
    where
        R: HasRow<I>,
        C: HasColumn<J>,
    {
        &mut self.line_mut(I)[J]
    }
}

impl<T: Ring, R: Nat, C: Nat> Matrix<T, R, C> {
    /// The matrix of zeros.
    #[inline]
    pub fn zero() -> Self {
        Self::from_fn(|_, _| T::zero())
    }
}

impl<T: Ring, N: Nat> Matrix<T, N, N> {
    /// The identity.
    #[inline]
    pub fn identity() -> Self {
        Self::scalar(&T::one())
    }

    /// c times the identity.
    #[inline]
    pub fn scalar(c: &T) -> Self {
        Self::from_fn(grid::diagonal(c))
    }
}

impl<T, N: Nat> Index<usize> for Vector<T, N> {
    type Output = T;
    #[inline]
    #[track_caller]
    fn index(&self, i: usize) -> &T {
        &self[(i, 0)]
    }
}

impl<T, N: Nat> IndexMut<usize> for Vector<T, N> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, i: usize) -> &mut T {
        &mut self[(i, 0)]
    }
}

impl<T, R: Nat, C: Nat> IntoIterator for Matrix<T, R, C> {
    type Item = T;
    type IntoIter = core::iter::Flatten<<Rows<T, R, C> as IntoIterator>::IntoIter>;
    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter().flatten()
    }
}

impl<T: Clone, R: Nat, C: Nat> Clone for Matrix<T, R, C> {
    #[inline]
    fn clone(&self) -> Self {
        self.map(T::clone)
    }
}

impl<T: Copy, R: Dim, C: Dim> Copy for Matrix<T, R, C>
where
    R::Length: IsLengthOf<R>,
    C::Length: IsLengthOf<C>,
    GenericArray<GenericArray<T, C::Length>, R::Length>: Copy,
{
}

impl<T: PartialEq, R: Nat, C: Nat> PartialEq for Matrix<T, R, C> {
    fn eq(&self, other: &Self) -> bool {
        self.cells() == other.cells()
    }
}

impl<T: Eq, R: Nat, C: Nat> Eq for Matrix<T, R, C> {}

impl<T: Hash, R: Nat, C: Nat> Hash for Matrix<T, R, C> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.cells().hash(state);
    }
}

impl<T: Ring, R: Nat, C: Nat> Default for Matrix<T, R, C> {
    fn default() -> Self {
        Self::zero()
    }
}
