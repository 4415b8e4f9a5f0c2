//! Vectors and matrices of run-time values, whose shapes the compiler checks.
//!
//! ```
//! use tyalg::shaped::prelude::*;
//!
//! let a = matrix![[2, 3], [4, 5]];
//! let b: Matrix<i32, nat!(2), nat!(3)> = matrix![[1, 0, 2], [1, 2, 3]];
//! assert_eq!(a * b, matrix![[5, 6, 13], [9, 10, 23]]);
//! assert_eq!(a.beside(&b).shape(), (2, 5));
//! ```
//!
//! Generic code needs `N: Nat` for each dimension, and no bound for those that it computes. See
//! chapter 14 of the course.
//!
//! An operator checks its operands' shapes, and so does not infer one from the other: write
//! `a + Matrix::<_, N, N>::identity()`, or `a.plus(&Matrix::identity())`.

mod algebra;
mod arrange;
mod convert;
mod dim;
pub(crate) mod literal;
mod matrix;
mod operators;
pub mod prelude;

pub use dim::{Dim, HasColumn, HasRow, SplitsAt};
pub use matrix::{Matrix, Vector};
