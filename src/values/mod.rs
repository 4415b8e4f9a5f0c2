//! Algebra at run time: the mirror of [`types`](crate::types), and the place to read each
//! algorithm first.
//!
//! A method that can fail returns a [`Result`]. Operators cannot, so they panic where the
//! method would return an error, as `1 / 0` does.

// The topics of `types`, at the same paths.
#[macro_use]
pub(crate) mod kernel;
#[macro_use]
pub(crate) mod matrix;

pub(crate) mod expr;
mod ideal;
pub mod list;
pub(crate) mod numbers;
pub mod partition;
pub mod prelude;
mod puzzle;
pub(crate) mod rings;

// What only run time has.
pub(crate) mod fast;
pub(crate) mod read;

pub use expr::{Exact, Expr, Node};
pub use ideal::{Coherent, Ideal, Intersection, StronglyDiscrete, row_kernel_by_intersection};
pub use kernel::error::{Error, Result};
pub use kernel::group::{AbelianGroup, Additive, Group, Monoid, Multiplicative};
pub use kernel::integer::Integer;
pub use kernel::logic;
pub use kernel::peano::Peano;
pub use kernel::peano_integer::PeanoInteger;
pub use kernel::structure::{
    CommutativeRing, EuclideanDomain, Field, IntegralDomain, Real, Ring, Rng,
};
pub use matrix::{
    HermiteDecomposition, Matrix, Size, SmithDecomposition, Solution, Square, vector,
};
pub use puzzle::colour::{Classic, Palette};
pub use puzzle::cube::Cube;
pub use puzzle::insanity::{solution_classes, solution_count, solutions};
pub use read::{ParseError, Readable};
pub use rings::complex::{Complex, Gaussian};
pub use rings::finite::{Bijection, Finite, Function};
pub use rings::fraction::{Fraction, Rational};
pub use rings::modular::{Mod, Modulus, PrimeModulus};
pub use rings::polynomial::Polynomial;
pub use rings::quaternion::Quaternion;
