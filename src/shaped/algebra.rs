//! Linear algebra. The algorithms are those of `values`; the types here rule out its shape errors.

use super::dim::SizeOf;
use super::{Matrix, Vector};
use crate::types::Nat;
use crate::types::matrix::checked::shape::{IsSquare, SameColumns, SameLength, SameRows};
use crate::values::matrix::grid::{self, Grid};
use crate::values::matrix::{determinant, inverse};
use crate::values::{
    self, CommutativeRing, Field, IntegralDomain, Polynomial, Result, Ring, Solution, vector,
};
use alloc::vec::Vec;

/// # Square matrices
///
/// The trace, the inverse, and the determinant over a field allocate nothing.
impl<T: Ring, R: Nat, C: Nat> Matrix<T, R, C> {
    /// The sum of the diagonal.
    pub fn trace(&self) -> T
    where
        SizeOf<R>: IsSquare<SizeOf<C>>,
    {
        grid::trace(self)
    }

    /// selfⁿ, by squaring.
    pub fn pow(&self, n: u64) -> Self
    where
        SizeOf<R>: IsSquare<SizeOf<C>>,
    {
        Self::from_entries(Ring::pow(&Matrix::<T, R, R>::from_entries(self.iter().cloned()), n))
    }

    /// The inverse over the ring itself: over the integers, only determinant ±1 has one.
    /// A float matrix has one if its [`rank`](Self::rank) is full.
    #[inline]
    pub fn inverse(&self) -> Result<Self>
    where
        SizeOf<R>: IsSquare<SizeOf<C>>,
    {
        inverse::inverse(self)
    }
}

/// # Determinants
///
/// They take polynomial time over any commutative ring.
impl<T: CommutativeRing, R: Nat, C: Nat> Matrix<T, R, C> {
    /// The determinant. That of the 0×0 matrix is 1. It is NaN if an entry is NaN or infinite.
    pub fn determinant(&self) -> T
    where
        SizeOf<R>: IsSquare<SizeOf<C>>,
    {
        determinant::determinant(self)
    }

    /// The characteristic polynomial, det(x·I − self).
    pub fn charpoly(&self) -> Polynomial<T>
    where
        SizeOf<R>: IsSquare<SizeOf<C>>,
    {
        determinant::charpoly(self)
    }

    /// The matrix B with self·B = det(self)·I that is the transpose of the cofactors.
    pub fn adjugate(&self) -> Self
    where
        SizeOf<R>: IsSquare<SizeOf<C>>,
    {
        Self::from_entries(determinant::adjugate(self))
    }
}

/// # Elimination
///
/// [`values::Matrix`] says how floats are treated.
impl<T: IntegralDomain, R: Nat, C: Nat> Matrix<T, R, C> {
    fn loose(&self) -> values::Matrix<T> {
        values::Matrix::copy_of(self)
    }

    /// The number of independent rows, over the field of fractions.
    pub fn rank(&self) -> usize {
        self.loose().rank()
    }

    /// An echelon form.
    pub fn echelon(&self) -> Self
    where
        T: Field,
    {
        Self::from_entries(self.loose().echelon())
    }

    /// The reduced row echelon form.
    pub fn rref(&self) -> Self
    where
        T: Field,
    {
        Self::from_entries(self.loose().rref())
    }

    /// A basis of the solutions of self·x = 0.
    pub fn kernel(&self) -> Vec<Vector<T, C>>
    where
        T: Field,
    {
        self.loose().kernel().into_iter().map(Vector::from_entries).collect()
    }

    /// All solutions of self·x = b, or [`NoSolution`](values::Error::NoSolution).
    pub fn solve<N: Nat>(&self, b: &Vector<T, N>) -> Result<Solution<Vector<T, C>>>
    where
        T: Field,
        SizeOf<R>: SameRows<SizeOf<N>>,
    {
        let Solution { particular, kernel } = self.loose().solve(b.cells())?;
        Ok((
            Vector::from_entries(particular),
            kernel.into_iter().map(Vector::from_entries).collect(),
        )
            .into())
    }

    /// Whether the rows of the two matrices span the same space; not if an entry is NaN or infinite.
    pub fn same_span<P: Nat, Q: Nat>(&self, other: &Matrix<T, P, Q>) -> bool
    where
        T: Field,
        SizeOf<C>: SameColumns<SizeOf<Q>>,
    {
        self.loose().same_span(&other.loose()).unwrap_or(false)
    }

    /// The rows made orthogonal, without normalising. A row in the span of those before it is
    /// reported as [`Dependent`](values::Error::Dependent).
    pub fn gram_schmidt(&self) -> Result<Self>
    where
        T: Field,
    {
        self.loose().gram_schmidt().map(Self::from_entries)
    }
}

/// # Vectors
impl<T: Ring, N: Nat> Vector<T, N> {
    /// Σ uₖ·vₖ
    #[inline]
    pub fn dot<M: Nat>(&self, v: &Vector<T, M>) -> T
    where
        SizeOf<N>: SameLength<SizeOf<M>>,
    {
        grid::dot(self.cells(), v)
    }

    /// ⟨u, v⟩ = Σ uₖ·conj(vₖ)
    pub fn inner<M: Nat>(&self, v: &Vector<T, M>) -> T
    where
        SizeOf<N>: SameLength<SizeOf<M>>,
    {
        self.dot(&v.conjugate())
    }

    /// The part of this vector along `onto`; an error if ⟨onto, onto⟩ = 0.
    pub fn project<M: Nat>(&self, onto: &Vector<T, M>) -> Result<Self>
    where
        T: Field,
        SizeOf<N>: SameLength<SizeOf<M>>,
    {
        vector::project(self.cells(), onto.cells()).map(Self::from_entries)
    }
}
