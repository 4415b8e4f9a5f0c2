//! Partitions of vectors, integers and multisets, and factorizations.
//!
//! May use: kernel, numbers, list, rings.
//!
//! The public operations are in `checked`; the files beside it assume sound arguments.

pub(crate) mod factor;
pub(crate) mod multiset;
pub(crate) mod vector;

pub(crate) mod checked;
