//! Algebra at run time: the mirror of [`types`](crate::types), and the place to read each
//! algorithm first.
//!
//! A method that can fail returns a [`Result`]. Operators cannot, so they panic where the
//! method would return an error, as `1 / 0` does.

#[macro_use]
mod operators;
pub(crate) mod error;
pub mod list;
pub mod logic;

mod group;
#[macro_use]
pub(crate) mod ring;
mod float;
mod integer;
mod peano;
mod peano_integer;
pub(crate) mod prime;
mod primitive;
mod wide;

mod complex;
mod finite;
mod fraction;
mod modular;
pub(crate) mod notation;
mod polynomial;
mod quaternion;

#[macro_use]
pub(crate) mod matrix;

pub(crate) mod fast;

mod colour;
mod cube;
pub(crate) mod expr;
mod ideal;
mod insanity;
pub(crate) mod meter;
pub mod partition;
pub(crate) mod read;

pub use colour::{Classic, Palette};
pub use complex::{Complex, Gaussian};
pub use cube::Cube;
pub use error::{Error, Result};
pub use expr::{Exact, Expr, Node};
pub use finite::{Bijection, Finite, Function};
pub use fraction::{Fraction, Rational};
pub use group::{AbelianGroup, Additive, Group, Monoid, Multiplicative};
pub use ideal::{Coherent, Ideal, Intersection, StronglyDiscrete, row_kernel_by_intersection};
pub use insanity::{solution_classes, solution_count, solutions};
pub use integer::Integer;
pub use matrix::{
    HermiteDecomposition, Matrix, Size, SmithDecomposition, Solution, Square, vector,
};
pub use modular::{Mod, Modulus, PrimeModulus};
pub use peano::Peano;
pub use peano_integer::PeanoInteger;
pub use polynomial::Polynomial;
pub use quaternion::Quaternion;
pub use read::{ParseError, Readable};
pub use ring::{CommutativeRing, EuclideanDomain, Field, IntegralDomain, Real, Ring, Rng};
