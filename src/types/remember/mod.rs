//! Keeping a computed type, so that it is computed only once.
//!
//! May use: kernel, rings, matrix, puzzle, promote.
//!
//! The compiler evaluates a type again in each item that names it, but a constant once for all. So
//! `remember!` turns a type into numbers, keeps those in a constant, and builds the type from them
//! wherever it is named. `tokens` has the number of each constructor. `write` takes a type apart,
//! and `read` puts it together. No algebra is done in either.

pub mod checked;
pub mod read;
mod tokens;
pub mod write;
