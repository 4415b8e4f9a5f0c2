//! Fractions, residues, primes, complex numbers, quaternions and polynomials.
//!
//! May use: kernel, numbers, list.
//!
//! The public operations are in `checked`; the files beside it assume sound arguments.

#[macro_use]
pub(crate) mod construction;

pub(crate) mod complex;
pub(crate) mod defined;
pub(crate) mod fraction;
pub(crate) mod modular;
pub(crate) mod polynomial;
pub(crate) mod prime;
pub(crate) mod quaternion;

pub(crate) mod checked;
