//! Colours, cubes and Instant Insanity.
//!
//! May use: kernel, numbers, list.
//!
//! The public operations are in `checked`; the files beside it assume sound arguments.

pub(crate) mod cube;
pub(crate) mod insanity;

pub(crate) mod checked;
