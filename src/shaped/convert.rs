//! To and from arrays, `GenericArray`s, the other two forms, and nalgebra.

use super::{Dim, Matrix, Vector};
use crate::types::Nat;
use crate::types::bounds::{HasConst, HasNumeral};
use crate::types::{AnyMatrix, List, Reify};
use crate::values::matrix::grid::Grid;
use crate::values::{self, Error, ParseError, Readable, Result, Ring};
use alloc::{format, vec::Vec};
use core::str::FromStr;
use generic_array::GenericArray;
use typenum::Const;

type Row<T, N> = GenericArray<T, <N as Dim>::Length>;
type Rows<T, R, C> = Row<Row<T, C>, R>;

/// # Converting
impl<T, R: Nat, C: Nat> Matrix<T, R, C> {
    /// The matrix of an array of rows.
    pub fn new<const ROWS: usize, const COLS: usize>(rows: [[T; COLS]; ROWS]) -> Self
    where
        Const<ROWS>: HasNumeral<Numeral = R>,
        Const<COLS>: HasNumeral<Numeral = C>,
    {
        Self::from_entries(rows.into_iter().flatten())
    }

    /// The array of rows.
    pub fn into_array<const ROWS: usize, const COLS: usize>(self) -> [[T; COLS]; ROWS]
    where
        R: HasConst<Const = Const<ROWS>>,
        C: HasConst<Const = Const<COLS>>,
    {
        let mut entries = self.into_iter();
        core::array::from_fn(|_| {
            core::array::from_fn(|_| entries.next().expect("the shapes are equal"))
        })
    }

    /// The value of a type-level matrix.
    ///
    /// ```
    /// # use tyalg::shaped::prelude::*;
    /// # use tyalg::values::prelude::*;
    /// # use tyalg::types::Transpose;
    /// # use tyalg::mat;
    /// let a = Matrix::reify::<Transpose<mat![[1, 2]]>>();
    /// assert_eq!(a, vector![Integer::from(1), Integer::from(2)]);
    /// ```
    pub fn reify<A: AnyMatrix<Rows = R, Cols = C> + Reify<values::Matrix<T>>>() -> Self {
        Self::from_entries(A::reify())
    }
}

impl<T, N: Nat> Vector<T, N> {
    /// The vector of an array.
    pub fn from_column<const LENGTH: usize>(entries: [T; LENGTH]) -> Self
    where
        Const<LENGTH>: HasNumeral<Numeral = N>,
    {
        Self::from_entries(entries)
    }

    /// The array of entries.
    pub fn into_column<const LENGTH: usize>(self) -> [T; LENGTH]
    where
        N: HasConst<Const = Const<LENGTH>>,
    {
        self.into_array::<LENGTH, 1>().map(|[entry]| entry)
    }

    /// The vector of a `GenericArray`.
    pub fn from_generic_array(entries: Row<T, N>) -> Self
    where
        N: Dim,
    {
        Self::from_entries(entries)
    }

    /// The `GenericArray` of entries.
    pub fn into_generic_array(self) -> Row<T, N>
    where
        N: Dim,
    {
        self.into_iter().collect()
    }

    /// The value of a type-level vector.
    pub fn reify_list<V: List<Length = N> + Reify<Vec<T>>>() -> Self {
        Self::from_entries(V::reify())
    }
}

impl<T, R: Nat, C: Nat, const ROWS: usize, const COLS: usize> From<[[T; COLS]; ROWS]>
    for Matrix<T, R, C>
where
    Const<ROWS>: HasNumeral<Numeral = R>,
    Const<COLS>: HasNumeral<Numeral = C>,
{
    fn from(rows: [[T; COLS]; ROWS]) -> Self {
        Self::new(rows)
    }
}

impl<T, R, C, const ROWS: usize, const COLS: usize> From<Matrix<T, R, C>> for [[T; COLS]; ROWS]
where
    R: Dim<Const = Const<ROWS>>,
    C: Dim<Const = Const<COLS>>,
{
    fn from(matrix: Matrix<T, R, C>) -> Self {
        matrix.into_array()
    }
}

impl<T, R: Dim, C: Dim> From<Rows<T, R, C>> for Matrix<T, R, C> {
    fn from(rows: Rows<T, R, C>) -> Self {
        Self::from_entries(rows.into_iter().flatten())
    }
}

impl<T, R: Dim, C: Dim> From<Matrix<T, R, C>> for Rows<T, R, C> {
    fn from(matrix: Matrix<T, R, C>) -> Self {
        matrix.0.into_iter().map(Row::<T, C>::from_iter).collect()
    }
}

impl<T, R: Nat, C: Nat> From<Matrix<T, R, C>> for values::Matrix<T> {
    fn from(matrix: Matrix<T, R, C>) -> Self {
        Self::from_entries(R::USIZE, C::USIZE, matrix)
    }
}

/// It borrows, so that a matrix of the wrong shape is not lost.
impl<T: Clone, R: Nat, C: Nat> TryFrom<&values::Matrix<T>> for Matrix<T, R, C> {
    type Error = Error;
    fn try_from(matrix: &values::Matrix<T>) -> Result<Self> {
        if matrix.size() != (R::USIZE, C::USIZE) {
            return Err(matrix.mismatch("convert", (R::USIZE, C::USIZE)));
        }
        Ok(Self::from_entries(matrix.iter().cloned()))
    }
}

/// Any text that [`values::Matrix`] reads, if it has this shape. A vector may be written as a row.
impl<T: Readable, R: Nat, C: Nat> FromStr for Matrix<T, R, C> {
    type Err = ParseError;
    fn from_str(text: &str) -> core::result::Result<Self, ParseError> {
        let (matrix, shape) = (text.parse::<values::Matrix<T>>()?, (R::USIZE, C::USIZE));
        let as_row = shape.1 == 1 && matrix.size() == (1, shape.0);
        let no_rows = shape.0 == 0 && matrix.size().0 == 0;
        if matrix.size() == shape || as_row || no_rows {
            return Ok(Self::from_entries(matrix));
        }
        let (rows, cols) = matrix.size();
        Err(ParseError::new(
            0,
            format!("expected a {}×{} matrix, found a {rows}×{cols} one", shape.0, shape.1),
        ))
    }
}

impl<T: Readable + Ring, N: Nat> Readable for Matrix<T, N, N> {
    type Exact = values::Square<T::Exact, N>;
    fn __narrow(exact: &Self::Exact) -> Result<Self> {
        values::Square::<T, N>::__narrow(exact)
            .map(|square| Self::from_entries(values::Matrix::from(square)))
    }
}

#[cfg(feature = "nalgebra")]
mod with_nalgebra {
    use super::{Const, Dim, Grid, HasNumeral, Matrix, Nat};
    use nalgebra::{SMatrix, Scalar};

    impl<T: Scalar, R: Nat, C: Nat, const ROWS: usize, const COLS: usize>
        From<SMatrix<T, ROWS, COLS>> for Matrix<T, R, C>
    where
        Const<ROWS>: HasNumeral<Numeral = R>,
        Const<COLS>: HasNumeral<Numeral = C>,
    {
        fn from(matrix: SMatrix<T, ROWS, COLS>) -> Self {
            Self::from_fn(|i, j| matrix[(i, j)].clone())
        }
    }

    impl<T: Scalar, R, C, const ROWS: usize, const COLS: usize> From<Matrix<T, R, C>>
        for SMatrix<T, ROWS, COLS>
    where
        R: Dim<Const = Const<ROWS>>,
        C: Dim<Const = Const<COLS>>,
    {
        fn from(matrix: Matrix<T, R, C>) -> Self {
            Self::from_fn(|i, j| matrix.cell(i, j).clone())
        }
    }
}
