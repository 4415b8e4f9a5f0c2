//! Why a text could not be read.

use crate::values::Error;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

/// A text that could not be read: where, and what was expected there.
///
/// ```
/// use tyalg::values::Expr;
/// let error = "(1+2".parse::<Expr>().unwrap_err();
/// assert_eq!((error.position(), error.message()), (4, "expected `)`, found the end"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    position: usize,
    message: String,
    cause: Option<Error>,
}

impl ParseError {
    #[doc(hidden)]
    pub fn new(position: usize, message: impl Into<String>) -> Self {
        Self { position, message: message.into(), cause: None }
    }

    #[doc(hidden)]
    pub fn because(position: usize, cause: Error) -> Self {
        Self { position, message: cause.to_string(), cause: Some(cause) }
    }

    pub(super) fn expected(position: usize, expected: &str, found: &str) -> Self {
        Self::new(position, format!("expected {expected}, found {found}"))
    }

    pub(super) fn ambiguous(position: usize, text: &str, one: &str, other: &str) -> Self {
        Self::new(position, format!("`{text}` is ambiguous: it may mean {one} or {other}"))
    }

    pub(super) fn moved_to(self, position: usize) -> Self {
        Self { position, ..self }
    }

    /// The offset in the text, in bytes from 0.
    pub fn position(&self) -> usize {
        self.position
    }

    /// What is wrong, without the position.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The error of arithmetic, or the limit, if the text itself was well formed.
    pub fn cause(&self) -> Option<&Error> {
        self.cause.as_ref()
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at offset {}: {}", self.position, self.message)
    }
}

impl core::error::Error for ParseError {}
