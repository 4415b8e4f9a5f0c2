//! What can go wrong at run time.

use alloc::string::String;
use core::fmt;

/// A result whose error is [`Error`].
pub type Result<T> = core::result::Result<T, Error>;

/// Why a computation has no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A divisor or denominator is zero.
    DivisionByZero,
    /// The element is not a unit of its ring.
    NotInvertible,
    /// The ring offers no way to tell whether the element is a unit.
    Undecided,
    /// The result is not a natural number.
    Negative,
    /// The result does not fit the primitive type that was asked for.
    Overflow,
    /// The result is not an integer.
    NotWhole,
    /// The result is not a real number.
    NotReal,
    /// A position is past the end.
    #[non_exhaustive]
    OutOfRange {
        /// The position, counted from 0.
        index: usize,
        /// How many positions there are.
        length: usize,
    },
    /// The work is past a stated limit.
    #[non_exhaustive]
    TooLarge {
        /// What is limited.
        what: &'static str,
        /// The most that is allowed.
        limit: u64,
    },
    /// Two matrices, or a matrix and a vector, have shapes that do not fit.
    #[non_exhaustive]
    Shape {
        /// What was attempted, as a verb.
        operation: &'static str,
        /// Rows and columns of the left operand.
        left: (usize, usize),
        /// Rows and columns of the right operand.
        right: (usize, usize),
    },
    /// The operation needs a square matrix.
    #[non_exhaustive]
    NotSquare {
        /// Rows and columns of the matrix.
        shape: (usize, usize),
    },
    /// The rows of a matrix differ in length.
    #[non_exhaustive]
    Ragged {
        /// The first row that differs, counted from 0.
        row: usize,
        /// Its length.
        found: usize,
        /// The length of the first row.
        expected: usize,
    },
    /// The matrix has no inverse over its ring.
    Singular,
    /// A row or column operation would add a line to itself.
    SameLine,
    /// A vector lies in the span of those before it.
    #[non_exhaustive]
    Dependent {
        /// Its position, counted from 0.
        index: usize,
    },
    /// A nonzero vector is orthogonal to itself, as can happen modulo a prime.
    #[non_exhaustive]
    Isotropic {
        /// Its position, counted from 0.
        index: usize,
    },
    /// The equation or system has no solution.
    NoSolution,
    /// Zero has no prime factors, divisors or factorizations to list.
    FactoringZero,
    /// The variable has no value.
    Unbound(String),
    /// The equation does not determine the variable, or not linearly.
    CannotIsolate(String),
    /// An entry is NaN or infinite.
    NotFinite,
}

impl Error {
    pub(crate) fn too_large(what: &'static str, limit: u64) -> Self {
        Self::TooLarge { what, limit }
    }

    pub(crate) fn check_index(index: usize, length: usize) -> Result<()> {
        if index < length { Ok(()) } else { Err(Self::OutOfRange { index, length }) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DivisionByZero => write!(f, "cannot divide by zero"),
            Self::NotInvertible => {
                write!(f, "cannot invert: the element is not a unit of its ring")
            }
            Self::Undecided => write!(f, "cannot invert: this ring has no test for units"),
            Self::Negative => {
                write!(f, "the result would be negative, and natural numbers stop at zero")
            }
            Self::Overflow => write!(f, "the result does not fit its primitive type"),
            Self::NotFinite => write!(f, "an entry is NaN or infinite"),
            Self::NotWhole => write!(f, "the result is not an integer"),
            Self::NotReal => write!(f, "an expression with `i` has no value as a float"),
            Self::OutOfRange { index, length } => {
                write!(f, "index {index} is out of range: the length is {length}")
            }
            Self::TooLarge { what, limit } => {
                write!(f, "too large: the limit on {what} is {limit}")
            }
            Self::Shape { operation, left: (a, b), right: (c, d) } => {
                write!(f, "cannot {operation}: the left is {a}×{b}, the right is {c}×{d}")
            }
            Self::NotSquare { shape: (rows, cols) } => {
                write!(f, "the matrix must be square, but it is {rows}×{cols}")
            }
            Self::Ragged { row, found, expected } => write!(
                f,
                "ragged matrix: row {} has length {found}, the first row has length {expected}",
                row + 1
            ),
            Self::Singular => write!(f, "cannot invert: the matrix is singular over its ring"),
            Self::SameLine => write!(f, "cannot add a row or column to itself"),
            Self::Dependent { index } => {
                write!(f, "vector {} lies in the span of those before it", index + 1)
            }
            Self::Isotropic { index } => {
                write!(
                    f,
                    "vector {} is orthogonal to itself, so nothing projects onto it",
                    index + 1
                )
            }
            Self::NoSolution => write!(f, "there is no solution"),
            Self::FactoringZero => write!(f, "cannot factor zero: every number divides it"),
            Self::Unbound(name) => write!(f, "the variable `{name}` has no value"),
            Self::CannotIsolate(name) => write!(
                f,
                "cannot isolate `{name}`: it must occur once or linearly, and have a single value"
            ),
        }
    }
}

impl core::error::Error for Error {}

/// The value, for operators, which cannot return an error.
#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}
