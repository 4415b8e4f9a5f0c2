//! Finitely generated ideals.
//!
//! May use: kernel, numbers, list, rings, matrix.
//!
//! The public operations are in `checked`; the files beside it assume sound arguments.

pub(crate) mod euclidean;

pub(crate) mod checked;
