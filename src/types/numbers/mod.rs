//! Arithmetic under one set of names, literals, infix, constants, lifting and typenum.
//!
//! May use: kernel.
//!
//! The public operations are in `checked`; the files beside it assume sound arguments.

pub(crate) mod arithmetic;
pub(crate) mod binary;
pub(crate) mod bits;
pub(crate) mod lift;

#[macro_use]
pub(crate) mod checked;
