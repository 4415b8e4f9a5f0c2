//! The common names, for `use tyalg::prelude::*`.

pub use crate::shaped::{Dim, Matrix, Vector};
pub use crate::types::bounds::*;
pub use crate::types::*;
pub use crate::values::{
    self, AbelianGroup, Classic, CommutativeRing, Complex, EuclideanDomain, Expr, Field, Fraction,
    Gaussian, Group, Ideal, Integer, IntegralDomain, Mod, Monoid, Polynomial, Quaternion, Rational,
    Ring, Rng,
};
pub use crate::{
    assert_type_eq, bindings, calc, complex, expr, function, ideal, int, list, mat, matrix, modulo,
    modulus, nat, palette, peano, poly, quaternion, ratio, reveal, vars, vect, vector,
};
