//! Deciding laws of sizes, for `prove!`.
//!
//! May use: kernel, numbers.
//!
//! The notation and its errors are in `checked`; the files beside it assume sound arguments.

pub(crate) mod growth;

pub(crate) mod checked;
