//! Fractions, residues, primes, complex numbers, quaternions, polynomials and finite functions.

pub(crate) mod complex;
pub(crate) mod finite;
pub(crate) mod fraction;
pub(crate) mod modular;
pub(crate) mod polynomial;
pub(crate) mod prime;
pub(crate) mod quaternion;
