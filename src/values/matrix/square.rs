//! The ring of square matrices of one order.

use super::Matrix;
use super::grid::{self, Grid};
use crate::values::kernel::hints::Hints;
use crate::values::{AbelianGroup, Error, Integer, Result, Ring, Rng};
use core::hash::{Hash, Hasher};
use core::{fmt, marker::PhantomData, ops::Deref};

/// A type that names the order of a [`Square`]: a `nat!` literal.
pub trait Size {
    /// The order.
    const SIZE: usize;
}

/// A [`Matrix`] of order `N`. A ring's 0 and 1 need to know their size, so this, and not
/// `Matrix`, is the type to use as a coefficient or as an entry of another matrix.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::values::prelude::*;
/// # use tyalg::values;
/// use tyalg::values::{Matrix, Square};
/// let a = Square::<i64, nat!(2)>::try_from(Matrix::from([[1, 1], [1, 0]]))?;
/// assert!(a.charpoly()?.evaluate_in(&a, |c| Square::scalar(c)).is_zero());
/// # Ok::<(), values::Error>(())
/// ```
pub struct Square<T, N>(Matrix<T>, PhantomData<fn() -> N>);

impl<T: Ring, N: Size> Square<T, N> {
    /// c times the identity.
    pub fn scalar(c: &T) -> Self {
        Self(Matrix::from_fn(N::SIZE, N::SIZE, grid::diagonal(c)), PhantomData)
    }
}

impl<T: Ring, N: Size> AbelianGroup for Square<T, N> {
    fn zero() -> Self {
        Self::scalar(&T::zero())
    }
    fn plus(&self, other: &Self) -> Self {
        Self(&self.0 + &other.0, PhantomData)
    }
    fn negate(&self) -> Self {
        Self(-&self.0, PhantomData)
    }
}

impl<T: Ring, N: Size> Rng for Square<T, N> {
    fn times(&self, other: &Self) -> Self {
        Self(&self.0 * &other.0, PhantomData)
    }
}

impl<T: Ring, N: Size> Ring for Square<T, N> {
    const __SYMBOLS: (usize, usize) = T::SYMBOLS;
    fn one() -> Self {
        Self::scalar(&T::one())
    }
    fn inverse(&self) -> Result<Self> {
        Ok(Self(self.0.inverse()?, PhantomData))
    }
    fn from_integer(n: &Integer) -> Self {
        Self::scalar(&T::from_integer(n))
    }
    fn conjugate(&self) -> Self {
        Self(self.0.conjugate(), PhantomData)
    }
}

ring_operators!([T: Ring, N: Size] Square<T, N>);

impl<T, N: Size> TryFrom<Matrix<T>> for Square<T, N> {
    type Error = Error;
    fn try_from(matrix: Matrix<T>) -> Result<Self> {
        matrix.require(matrix.size() == (N::SIZE, N::SIZE), "convert", (N::SIZE, N::SIZE))?;
        Ok(Self(matrix, PhantomData))
    }
}

impl<T, N> From<Square<T, N>> for Matrix<T> {
    fn from(square: Square<T, N>) -> Self {
        square.0
    }
}

impl<T, N> Deref for Square<T, N> {
    type Target = Matrix<T>;
    fn deref(&self) -> &Matrix<T> {
        &self.0
    }
}

// Derives would ask the same of `N`, which is only a name.

impl<T: Clone, N> Clone for Square<T, N> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T: PartialEq, N> PartialEq for Square<T, N> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T: Eq, N> Eq for Square<T, N> {}

impl<T: Hash, N> Hash for Square<T, N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<T: fmt::Debug, N> fmt::Debug for Square<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T: fmt::Display, N> fmt::Display for Square<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
