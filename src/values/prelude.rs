//! Exact numbers, and the traits whose methods they share: `use tyalg::values::prelude::*`.
//!
//! The primitives are rings too, so they gain those methods: `n.pow(e)` on an `&i64` is then
//! [`Ring::pow`]. This list never grows.

pub use super::{
    AbelianGroup, CommutativeRing, Complex, EuclideanDomain, Field, Fraction, Integer,
    IntegralDomain, Mod, Polynomial, Rational, Ring, Rng,
};
