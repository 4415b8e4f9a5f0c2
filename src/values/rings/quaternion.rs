//! Hamilton's quaternions.

use crate::values::kernel::hints::{Facts, Hints};
use crate::values::kernel::notation::{quaternion_units, write_sum};
use crate::values::kernel::structure::{all_commute, inverse_of_norm};
use crate::values::matrix::grid;
use crate::values::numbers::float;
use crate::values::numbers::wide::{at_risk, is_word_fraction, narrow, try_narrow, widen};
use crate::values::{AbelianGroup, Error, Integer, Result, Ring, Rng};
use alloc::string::String;
use core::{array, fmt};

/// a + b·i + c·j + d·k over any ring, with i² = j² = k² = ijk = −1. They do not commute, and
/// `p / q` is p·q⁻¹.
///
/// ```
/// # use tyalg::values::Quaternion;
/// let (i, j) = (Quaternion([0, 1, 0, 0]), Quaternion([0, 0, 1, 0]));
/// assert_eq!(format!("{}, {}", i * j, j * i), "k, -k");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Quaternion<R>(pub [R; 4]);

impl<R: Ring> Quaternion<R> {
    /// a² + b² + c² + d²
    pub fn norm(&self) -> R {
        grid::dot(&self.0, &self.0)
    }

    fn map<S>(&self, f: impl Fn(&R) -> S) -> Quaternion<S> {
        Quaternion(self.0.each_ref().map(f))
    }

    /// The quaternion of `f` of each part, with the signs of i, j and k changed.
    fn reflect(&self, f: impl Fn(&R) -> R) -> Self {
        let [a, b, c, d] = self.0.each_ref().map(f);
        Self([a, b.negate(), c.negate(), d.negate()])
    }
}

impl<R: Ring> AbelianGroup for Quaternion<R> {
    fn zero() -> Self {
        R::zero().into()
    }
    fn plus(&self, other: &Self) -> Self {
        Self(array::from_fn(|k| self.0[k].plus(&other.0[k])))
    }
    fn negate(&self) -> Self {
        self.map(R::negate)
    }
    fn minus(&self, other: &Self) -> Self {
        Self(array::from_fn(|k| self.0[k].minus(&other.0[k])))
    }
}

impl<R: Ring> Rng for Quaternion<R> {
    fn times(&self, other: &Self) -> Self {
        if at_risk::<R>(|| self.magnitude() * other.magnitude()) {
            return (self.map(widen) * other.map(widen)).map(narrow);
        }
        let ([a, b, c, d], [e, f, g, h]) = (&self.0, &other.0);
        Self([
            a.times(e).minus(&b.times(f)).minus(&c.times(g)).minus(&d.times(h)),
            a.times(f).plus(&b.times(e)).plus(&c.times(h)).minus(&d.times(g)),
            a.times(g).minus(&b.times(h)).plus(&c.times(e)).plus(&d.times(f)),
            a.times(h).plus(&b.times(g)).minus(&c.times(f)).plus(&d.times(e)),
        ])
    }
}

impl<R: Ring> Ring for Quaternion<R> {
    const __SYMBOLS: (usize, usize) = (R::SYMBOLS.0, R::SYMBOLS.1 + 3);
    const __EPSILON: f64 = 4.0 * R::EPSILON;
    fn one() -> Self {
        R::one().into()
    }
    /// (a − bi − cj − dk) / norm, provided that the parts commute.
    fn inverse(&self) -> Result<Self> {
        if !all_commute(&self.0) {
            return Err(Error::Undecided);
        }
        if at_risk::<R>(|| self.magnitude() * self.magnitude()) {
            return match self.map(widen).inverse()?.map(try_narrow).0 {
                [Some(a), Some(b), Some(c), Some(d)] => Ok(Self([a, b, c, d])),
                _ => Err(Error::NotInvertible),
            };
        }
        // Scaled to about 1, the squares in the norm of a float neither overflow nor vanish.
        let (scaled, exponent) = float::split(self);
        let factor = inverse_of_norm(&scaled.norm(), self)?;
        Ok(scaled.reflect(|part| part.times(&factor)).doubled(-exponent))
    }
    fn divide(&self, other: &Self) -> Result<Self> {
        if is_word_fraction::<R>() {
            return Ok(self.map(widen).divide(&other.map(widen))?.map(narrow));
        }
        float::quotient(self, other)
    }
    fn from_integer(n: &Integer) -> Self {
        R::from_integer(n).into()
    }
    fn conjugate(&self) -> Self {
        self.reflect(R::conjugate)
    }
    fn __magnitude(&self) -> f64 {
        self.0.iter().map(R::magnitude).sum()
    }
    fn __doubled(&self, n: i32) -> Self {
        self.map(|part| part.doubled(n))
    }
    fn __facts() -> Facts {
        Facts { cancels: R::facts().real, rounds: R::facts().rounds, ..Facts::NONE }
    }
}

ring_operators!([R: Ring] Quaternion<R>);
unit_division!([R: Ring] Quaternion<R>);

impl<R: Ring> From<R> for Quaternion<R> {
    fn from(a: R) -> Self {
        Self([a, R::zero(), R::zero(), R::zero()])
    }
}

impl<R: Ring + fmt::Display> fmt::Display for Quaternion<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let units = [String::new()].into_iter().chain(quaternion_units(R::SYMBOLS.1));
        write_sum(self.0.iter().zip(units).filter(|(part, _)| !part.is_zero()), f)
    }
}
