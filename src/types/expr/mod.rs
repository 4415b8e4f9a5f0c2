//! Symbolic expressions.
//!
//! May use: kernel, numbers, list, rings.
//!
//! The public operations are in `checked`; the files beside it assume sound arguments.

pub(crate) mod calculus;
pub(crate) mod canonical;
pub(crate) mod eval;
pub(crate) mod expression;
pub(crate) mod meaning;
pub(crate) mod name;
pub(crate) mod quotient;
pub(crate) mod tree;

pub(crate) mod checked;
