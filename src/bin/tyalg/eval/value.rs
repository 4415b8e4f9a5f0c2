//! What an expression evaluates to.

use super::tree::Shape;
use crate::failure::{Failure, Outcome};
use std::fmt;
use tyalg::values::{Expr, Matrix};

/// The most entries in a matrix that is computed with.
pub const ENTRY_LIMIT: usize = 40_000;

#[derive(Clone, PartialEq)]
pub enum Value {
    /// A number or a rational function, in canonical form.
    Scalar(Expr),
    /// A vector, a matrix as its rows, or any other list.
    List(Vec<Value>),
    /// The generators of an ideal.
    Ideal(Vec<Expr>),
}

/// The checker has seen to it that each of these is asked only of a value of the right shape. Only
/// sizes, which it cannot know, can be wrong.
impl Value {
    pub fn scalar(self) -> Outcome<Expr> {
        match self {
            Self::Scalar(e) => Ok(e),
            _ => Err(Failure::input("expected a number or an expression")),
        }
    }

    pub fn items(self) -> Vec<Self> {
        if let Self::List(items) = self { items } else { Vec::new() }
    }

    pub fn generators(self) -> Vec<Expr> {
        if let Self::Ideal(generators) = self { generators } else { Vec::new() }
    }

    /// The entries as a vector, or as a matrix.
    pub fn shaped(shape: Shape, matrix: Matrix<Expr>) -> Self {
        if shape == Shape::Vector { Vec::from_iter(matrix).into() } else { matrix.into() }
    }

    /// A matrix. A vector is one row.
    pub fn matrix(self) -> Outcome<Matrix<Expr>> {
        let row =
            |row: Self| row.items().into_iter().map(Self::scalar).collect::<Outcome<Vec<_>>>();
        let matrix = Matrix::from_rows(match self {
            Self::List(rows) if !matches!(rows.first(), Some(Self::Scalar(_))) => {
                rows.into_iter().map(row).collect::<Outcome<_>>()?
            }
            vector => vec![row(vector)?],
        })?;
        within_limit(matrix.shape()).map(|()| matrix)
    }

    /// A vector, or a matrix of one row or column.
    pub fn vector(self) -> Outcome<Vec<Expr>> {
        match self.matrix() {
            Ok(matrix) if matrix.shape().0 <= 1 || matrix.shape().1 == 1 => {
                Ok(matrix.into_iter().collect())
            }
            _ => Err(Failure::input("expected a vector")),
        }
    }
}

pub fn within_limit((rows, cols): (usize, usize)) -> Outcome<()> {
    if rows * cols > ENTRY_LIMIT {
        return Err(Failure::input(format!(
            "too large: the limit on entries in a matrix is {ENTRY_LIMIT}"
        )));
    }
    Ok(())
}

impl From<Expr> for Value {
    fn from(e: Expr) -> Self {
        Self::Scalar(e)
    }
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        Self::List(items.into_iter().map(T::into).collect())
    }
}

impl From<Matrix<Expr>> for Value {
    fn from(matrix: Matrix<Expr>) -> Self {
        matrix.to_rows().into()
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Scalar(e) => e.fmt(f),
            Self::List(items) => {
                write!(f, "[{}]", Vec::from_iter(items.iter().map(Self::to_string)).join(", "))
            }
            Self::Ideal(generators) => {
                write!(f, "<{}>", Vec::from_iter(generators.iter().map(Expr::to_string)).join(", "))
            }
        }
    }
}
