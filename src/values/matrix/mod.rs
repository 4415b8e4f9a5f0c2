//! Matrices whose shape is known at run time.

#[macro_use]
mod scalar;
#[macro_use]
pub(crate) mod grid;
pub(crate) mod determinant;
pub(crate) mod elimination;
pub(crate) mod inverse;
mod lu;
mod normal_form;
mod square;
mod system;
pub mod vector;

pub use normal_form::{HermiteDecomposition, SmithDecomposition};
pub use square::{Size, Square};
pub use system::Solution;

use crate::values::kernel::error::or_panic;
use crate::values::kernel::group::by_squaring;
use crate::values::numbers::float::require_finite;
use crate::values::{CommutativeRing, Error, Polynomial, Result, Ring};
use alloc::{vec, vec::Vec};
use grid::{Grid, Workspace};

/// A matrix over any ring, with its shape known at run time.
///
/// A method returns an error that names both shapes where they do not fit; an operator panics
/// with the same message.
///
/// ```
/// use tyalg::values::Matrix;
/// let a = Matrix::from([[2, 3], [4, 5]]);
/// assert_eq!(a.determinant()?, -2);
/// let error = a.prod(&Matrix::from([[1, 2, 3]])).unwrap_err();
/// assert_eq!(error.to_string(), "cannot multiply: the left is 2×2, the right is 1×3");
/// # Ok::<(), tyalg::values::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Matrix<T> {
    rows: usize,
    cols: usize,
    entries: Vec<T>,
}

impl<T> Grid<T> for Matrix<T> {
    #[inline]
    fn size(&self) -> (usize, usize) {
        (self.rows, self.cols)
    }
    #[inline]
    fn cells(&self) -> &[T] {
        &self.entries
    }
    #[inline]
    fn cells_mut(&mut self) -> &mut [T] {
        &mut self.entries
    }
}

impl<T: Clone> Workspace<T> for Matrix<T> {
    type Spare<X> = Vec<X>;
    fn spare<X>(&self, entry: impl FnMut(usize) -> X) -> Vec<X> {
        (0..self.rows.max(self.cols)).map(entry).collect()
    }
}

grid_methods!([] Matrix<T>);

/// # Building
impl<T> Matrix<T> {
    /// The matrix of these rows; an error if their lengths differ. No rows give 0×0.
    pub fn from_rows(rows: impl IntoIterator<Item: IntoIterator<Item = T>>) -> Result<Self> {
        let mut matrix = Self { rows: 0, cols: 0, entries: Vec::new() };
        for (row, entries) in rows.into_iter().enumerate() {
            matrix.entries.extend(entries);
            let found = matrix.entries.len() - row * matrix.cols;
            if row > 0 && found != matrix.cols {
                return Err(Error::Ragged { row, found, expected: matrix.cols });
            }
            (matrix.rows, matrix.cols) = (row + 1, found);
        }
        Ok(matrix)
    }

    /// The matrix with `entry(i, j)` in row i and column j.
    pub fn from_fn(rows: usize, cols: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let count = rows.checked_mul(cols).expect("the number of entries does not fit `usize`");
        Self { rows, cols, entries: (0..count).map(|k| entry(k / cols, k % cols)).collect() }
    }

    /// The matrix of entries in row order, which the caller knows to be just enough.
    pub(crate) fn from_entries(
        rows: usize,
        cols: usize,
        entries: impl IntoIterator<Item = T>,
    ) -> Self {
        Self { rows, cols, entries: entries.into_iter().collect() }
    }

    /// The matrix of one column.
    pub fn column(entries: Vec<T>) -> Self {
        Self { rows: entries.len(), cols: 1, entries }
    }

    /// The matrix with `f` of each entry.
    pub fn map<U>(&self, f: impl FnMut(&T) -> U) -> Matrix<U> {
        Matrix { rows: self.rows, cols: self.cols, entries: self.iter().map(f).collect() }
    }

    pub(crate) fn mismatch(&self, operation: &'static str, right: (usize, usize)) -> Error {
        Error::Shape { operation, left: self.size(), right }
    }

    fn require(&self, fits: bool, operation: &'static str, right: (usize, usize)) -> Result<()> {
        if fits { Ok(()) } else { Err(self.mismatch(operation, right)) }
    }

    /// The number of rows, if it is also the number of columns.
    pub(crate) fn order(&self) -> Result<usize> {
        if self.rows == self.cols {
            Ok(self.rows)
        } else {
            Err(Error::NotSquare { shape: self.size() })
        }
    }
}

/// # Rearranging
impl<T: Clone> Matrix<T> {
    pub(crate) fn copy_of(grid: &impl Grid<T>) -> Self {
        let (rows, cols) = grid.size();
        Self { rows, cols, entries: grid.cells().to_vec() }
    }

    /// The rows, as vectors.
    pub fn to_rows(&self) -> Vec<Vec<T>> {
        self.rows().map(<[T]>::to_vec).collect()
    }

    /// The matrix whose rows are this one's columns.
    pub fn transpose(&self) -> Self {
        Self::from_fn(self.cols, self.rows, |i, j| self.cell(j, i).clone())
    }

    /// This matrix with `right` at its right.
    pub fn beside(&self, right: &Self) -> Result<Self> {
        self.require(self.rows == right.rows, "put side by side", right.size())?;
        Ok(Self::from_fn(self.rows, self.cols + right.cols, grid::beside(self, right)))
    }

    /// This matrix with `lower` under it.
    pub fn above(&self, lower: &Self) -> Result<Self> {
        self.require(self.cols == lower.cols, "stack", lower.size())?;
        Ok(Self::from_fn(self.rows + lower.rows, self.cols, grid::above(self, lower)))
    }

    /// The first `count` rows, and the rest.
    pub fn split_rows(&self, count: usize) -> Result<(Self, Self)> {
        let rest = self
            .rows
            .checked_sub(count)
            .ok_or(Error::OutOfRange { index: count, length: self.rows })?;
        let part = |rows, top| Self::from_fn(rows, self.cols, grid::from_corner(self, top, 0));
        Ok((part(count, 0), part(rest, count)))
    }

    /// The first `count` columns, and the rest.
    pub fn split_columns(&self, count: usize) -> Result<(Self, Self)> {
        let (left, right) = self.transpose().split_rows(count)?;
        Ok((left.transpose(), right.transpose()))
    }

    /// The matrix without row `i` and column `j`.
    pub fn minor(&self, i: usize, j: usize) -> Result<Self> {
        self.locate(i, j)?;
        Ok(Self::from_fn(self.rows - 1, self.cols - 1, grid::minor(self, i, j)))
    }

    /// The same entries in row order, in another shape.
    pub fn reshape(&self, rows: usize, cols: usize) -> Result<Self> {
        self.require(rows.checked_mul(cols) == Some(self.entries.len()), "reshape", (rows, cols))?;
        Ok(Self { rows, cols, entries: self.entries.clone() })
    }
}

/// # Arithmetic
impl<T: Ring> Matrix<T> {
    /// The matrix of zeros.
    pub fn zero(rows: usize, cols: usize) -> Self {
        Self::from_fn(rows, cols, |_, _| T::zero())
    }

    /// The n×n identity.
    pub fn identity(n: usize) -> Self {
        Self::from_fn(n, n, grid::diagonal(&T::one()))
    }

    fn zip(&self, other: &Self, operation: &'static str, f: impl Fn(&T, &T) -> T) -> Result<Self> {
        self.require(self.size() == other.size(), operation, other.size())?;
        Ok(Self::from_fn(self.rows, self.cols, |i, j| f(self.cell(i, j), other.cell(i, j))))
    }

    /// self + other
    pub fn sum(&self, other: &Self) -> Result<Self> {
        self.zip(other, "add", T::plus)
    }

    /// self − other
    pub fn diff(&self, other: &Self) -> Result<Self> {
        self.zip(other, "subtract", T::minus)
    }

    /// The element-wise product.
    pub fn hadamard(&self, other: &Self) -> Result<Self> {
        self.zip(other, "multiply entry by entry", T::times)
    }

    /// self·other
    pub fn prod(&self, other: &Self) -> Result<Self> {
        self.require(self.cols == other.rows, "multiply", other.size())?;
        let mut product = Self::zero(self.rows, other.cols);
        grid::multiply(self, other, &mut product);
        Ok(product)
    }

    /// self·v
    pub fn transform(&self, v: &[T]) -> Result<Vec<T>> {
        self.require(self.cols == v.len(), "multiply", (v.len(), 1))?;
        Ok(self.rows().map(|row| grid::dot(row, v)).collect())
    }

    /// The Kronecker product: each entry replaced by its multiple of `other`.
    pub fn kronecker(&self, other: &Self) -> Self {
        Self::from_fn(self.rows * other.rows, self.cols * other.cols, grid::kronecker(self, other))
    }

    /// The sum of the diagonal.
    pub fn trace(&self) -> Result<T> {
        self.order().map(|_| grid::trace(self))
    }

    /// selfⁿ, by squaring.
    pub fn pow(&self, n: u64) -> Result<Self> {
        let order = self.order()?;
        Ok(by_squaring(self, &n.into(), || Self::identity(order), |a, b| a * b))
    }

    /// The inverse over the ring itself: over the integers, only determinant ±1 has one.
    /// A float matrix has one if its [`rank`](Self::rank) is full.
    pub fn inverse(&self) -> Result<Self> {
        self.order()?;
        inverse::inverse(self)
    }
}

/// # Determinants
///
/// They take polynomial time over any commutative ring. NaN or an infinity is an error.
impl<T: CommutativeRing> Matrix<T> {
    fn require_determinant(&self) -> Result<()> {
        self.order().and_then(|_| require_finite(self.cells()))
    }

    /// The determinant. That of the 0×0 matrix is 1.
    pub fn determinant(&self) -> Result<T> {
        self.require_determinant().map(|()| determinant::determinant(self))
    }

    /// The characteristic polynomial, det(x·I − self).
    pub fn charpoly(&self) -> Result<Polynomial<T>> {
        self.require_determinant().map(|()| determinant::charpoly(self))
    }

    /// The matrix B with self·B = det(self)·I that is the transpose of the cofactors.
    pub fn adjugate(&self) -> Result<Self> {
        self.require_determinant().map(|()| determinant::adjugate(self))
    }
}

operator!([T: Ring] Matrix<T>, Add add AddAssign add_assign, |a, b| or_panic(a.sum(b)));
operator!([T: Ring] Matrix<T>, Sub sub SubAssign sub_assign, |a, b| or_panic(a.diff(b)));
operator!([T: Ring] Matrix<T>, Mul mul MulAssign mul_assign, |a, b| or_panic(a.prod(b)));

impl<T, const ROWS: usize, const COLS: usize> From<[[T; COLS]; ROWS]> for Matrix<T> {
    fn from(rows: [[T; COLS]; ROWS]) -> Self {
        Self { rows: ROWS, cols: COLS, entries: rows.into_iter().flatten().collect() }
    }
}

impl<T> IntoIterator for Matrix<T> {
    type Item = T;
    type IntoIter = vec::IntoIter<T>;
    fn into_iter(self) -> Self::IntoIter {
        self.entries.into_iter()
    }
}
