//! What an expression evaluates to.

use crate::failure::{Failure, Outcome};
use std::fmt;
use tyalg::values::{Expr, Matrix};

/// The most entries in a matrix that is computed with.
const ENTRY_LIMIT: usize = 40_000;

#[derive(Clone, PartialEq)]
pub enum Value {
    /// A number or a rational function, in canonical form.
    Scalar(Expr),
    /// A vector, a matrix as its rows, or any other list.
    List(Vec<Value>),
    /// The generators of an ideal.
    Ideal(Vec<Expr>),
}

impl Value {
    pub fn scalar(&self) -> Outcome<Expr> {
        if let Self::Scalar(e) = self {
            Ok(e.clone())
        } else {
            Err(Failure::input("expected a number or an expression"))
        }
    }

    pub fn is_vector(&self) -> bool {
        matches!(self, Self::List(items) if matches!(items.first(), Some(Self::Scalar(_))))
    }

    /// A matrix. A vector is one row.
    pub fn matrix(&self) -> Outcome<Matrix<Expr>> {
        let row = |row: &Self| match row {
            Self::List(entries) => entries.iter().map(Self::scalar).collect::<Outcome<Vec<_>>>(),
            _ => Err(Failure::input("expected a matrix")),
        };
        let matrix = Matrix::from_rows(match self {
            Self::List(rows) if !self.is_vector() => {
                rows.iter().map(row).collect::<Outcome<_>>()?
            }
            _ => vec![row(self)?],
        })?;
        within_limit(matrix.shape()).map(|()| matrix)
    }

    /// A vector, or a matrix of one row or column.
    pub fn vector(&self) -> Outcome<Vec<Expr>> {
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
