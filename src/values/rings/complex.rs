//! Adjoining i, a square root of −1.

use crate::values::kernel::error::or_panic;
use crate::values::kernel::hints::{Facts, Hints};
use crate::values::kernel::notation::{imaginary_unit, write_sum};
use crate::values::kernel::structure::{euclid, inverse_of_norm};
use crate::values::numbers::float;
use crate::values::numbers::wide::{
    at_risk, is_word, is_word_fraction, narrow, try_narrow, whole, widen,
};
use crate::values::{
    AbelianGroup, CommutativeRing, Error, EuclideanDomain, Field, Integer, IntegralDomain, Real,
    Result, Ring, Rng,
};
use alloc::string::String;
use core::fmt;

/// re + im·i over any ring. It is a Euclidean domain or a field only over a [`Real`] one:
/// `Complex<Complex<_>>` is the bicomplex numbers, which have zero divisors, and whose second
/// unit prints as `j`.
///
/// ```
/// # use tyalg::values::prelude::*;
/// # use tyalg::values;
/// let (quotient, remainder) = Complex::new(7, 2).div_rem(&Complex::new(2, -1))?;
/// assert_eq!(format!("{quotient}, {remainder}"), "2 + 2*i, 1");
/// # Ok::<(), values::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Complex<R> {
    /// The real part.
    pub re: R,
    /// The imaginary part.
    pub im: R,
}

/// The Gaussian integers ℤ\[i\].
pub type Gaussian = Complex<Integer>;

impl<R: Ring> Complex<R> {
    /// re + im·i
    pub const fn new(re: R, im: R) -> Self {
        Self { re, im }
    }

    /// i
    pub fn i() -> Self {
        Self::new(R::zero(), R::one())
    }

    /// re² + im²
    pub fn norm(&self) -> R {
        if is_word_fraction::<R>() {
            return narrow(&self.map(widen).norm());
        }
        self.re.times(&self.re).plus(&self.im.times(&self.im))
    }

    fn map<S: Ring>(&self, f: impl Fn(&R) -> S) -> Complex<S> {
        Complex::new(f(&self.re), f(&self.im))
    }

    fn scale(&self, factor: &R) -> Self {
        self.map(|part| part.times(factor))
    }

    /// Whether a step of dividing one by the other might overflow.
    fn is_tight(&self, other: &Self) -> bool {
        at_risk::<R>(|| 4.0 * Ring::pow(&(self.magnitude() + other.magnitude()), 2))
    }

    /// (re − im·i) / norm
    fn reciprocal(&self) -> Result<Self> {
        let factor = inverse_of_norm(&self.norm(), self)?;
        Ok(Self::new(self.re.clone(), self.im.negate()).scale(&factor))
    }
}

impl<R: Ring> AbelianGroup for Complex<R> {
    fn zero() -> Self {
        R::zero().into()
    }
    fn plus(&self, other: &Self) -> Self {
        Self::new(self.re.plus(&other.re), self.im.plus(&other.im))
    }
    fn negate(&self) -> Self {
        self.map(R::negate)
    }
    fn minus(&self, other: &Self) -> Self {
        Self::new(self.re.minus(&other.re), self.im.minus(&other.im))
    }
}

impl<R: Ring> Rng for Complex<R> {
    /// (a + bi)(c + di) = (ac − bd) + (ad + bc)i
    fn times(&self, other: &Self) -> Self {
        if at_risk::<R>(|| self.magnitude() * other.magnitude()) {
            return (self.map(widen) * other.map(widen)).map(narrow);
        }
        let (Self { re: a, im: b }, Self { re: c, im: d }) = (self, other);
        Self::new(a.times(c).minus(&b.times(d)), a.times(d).plus(&b.times(c)))
    }
}

impl<R: Ring> Ring for Complex<R> {
    const __SYMBOLS: (usize, usize) = (R::SYMBOLS.0, R::SYMBOLS.1 + 1);
    const __EPSILON: f64 = 2.0 * R::EPSILON;
    fn one() -> Self {
        R::one().into()
    }
    fn inverse(&self) -> Result<Self> {
        let Self { re, im } = self;
        if self.is_tight(self) {
            let inverse = self.map(widen).inverse()?;
            let parts = try_narrow(&inverse.re).zip(try_narrow(&inverse.im));
            return parts.map(|(re, im)| Self::new(re, im)).ok_or(Error::NotInvertible);
        }
        if R::EPSILON > 0.0 {
            // Scaled to about 1, the squares in the norm neither overflow nor vanish.
            if let Ok(shrink) = if re.magnitude() < im.magnitude() { im } else { re }.inverse()
                && R::facts().commutative
            {
                return Ok(self.scale(&shrink).reciprocal()?.scale(&shrink));
            }
        }
        let commute = R::facts().commutative || re.times(im) == im.times(re);
        if commute { self.reciprocal() } else { Err(Error::Undecided) }
    }
    fn divide(&self, other: &Self) -> Result<Self> {
        if R::EPSILON > 0.0 {
            float::quotient(self, other)
        } else if is_word_fraction::<R>() {
            Ok(self.map(widen).divide(&other.map(widen))?.map(narrow))
        } else {
            Ok(self.times(&other.inverse()?))
        }
    }
    fn from_integer(n: &Integer) -> Self {
        R::from_integer(n).into()
    }
    fn conjugate(&self) -> Self {
        Self::new(self.re.conjugate(), self.im.conjugate().negate())
    }
    fn __magnitude(&self) -> f64 {
        self.re.magnitude() + self.im.magnitude()
    }
    fn __doubled(&self, n: i32) -> Self {
        self.map(|part| part.doubled(n))
    }
    fn __facts() -> Facts {
        let domain = R::facts().real;
        Facts { domain, cancels: domain, real: false, ..R::facts() }
    }
}

impl<R: CommutativeRing> CommutativeRing for Complex<R> {}

impl<R: Real> IntegralDomain for Complex<R> {
    fn exact_div(&self, divisor: &Self) -> Option<Self> {
        self.div_rem(divisor).ok().filter(|(_, r)| r.is_zero()).map(|(q, _)| q)
    }
    fn try_gcd(&self, other: &Self) -> Option<Self> {
        Some(self.gcd(other))
    }
    /// The inverse in a field, and otherwise the turn into the quadrant re > 0, im ≥ 0.
    fn normalizer(&self) -> Self {
        let zero = R::zero();
        match self {
            _ if R::IS_FIELD => self.inverse().unwrap_or_else(|_| Self::one()),
            Self { re, im } if *re <= zero && *im > zero => -Self::i(),
            Self { re, im } if *re < zero && *im <= zero => -Self::one(),
            Self { re, im } if *re >= zero && *im < zero => Self::i(),
            _ => Self::one(),
        }
    }
    fn normalize(&self) -> Self {
        if R::IS_FIELD && !self.is_zero() { Self::one() } else { self.normalizer().times(self) }
    }
}

impl<R: Real> EuclideanDomain for Complex<R> {
    /// The exact quotient, with each part rounded to the nearest: ⌊(2a + n) / 2n⌋.
    fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        if R::IS_FIELD || divisor.is_zero() {
            return Ok((self.divide(divisor)?, Self::zero()));
        }
        if self.is_tight(divisor) {
            let (quotient, remainder) = self.map(whole).div_rem(&divisor.map(whole))?;
            return Ok((quotient.map(R::from_integer), remainder.map(R::from_integer)));
        }
        let (scaled, n) = (self.times(&divisor.conjugate()), divisor.norm());
        let nearest = |a: R| or_panic(a.plus(&a).plus(&n).quot(&n.plus(&n)));
        let quotient = Self::new(nearest(scaled.re), nearest(scaled.im));
        let remainder = self.minus(&quotient.times(divisor));
        Ok((quotient, remainder))
    }
    fn gcd(&self, other: &Self) -> Self {
        if is_word::<R>() && self.is_tight(other) {
            return self.map(whole).gcd(&other.map(whole)).map(R::from_integer);
        }
        euclid(self, other)
    }
    fn size(&self) -> Integer {
        match self {
            _ if R::IS_FIELD => u8::from(!self.is_zero()).into(),
            _ if self.is_tight(self) => self.map(whole).norm(),
            _ => self.norm().size(),
        }
    }
}

impl<R: Real + Field> Field for Complex<R> {}

ring_operators!([R: Ring] Complex<R>);
euclidean_operators!([R: Ring] Complex<R>);

impl<R: Ring> From<R> for Complex<R> {
    fn from(re: R) -> Self {
        Self::new(re, R::zero())
    }
}

impl<R: Ring + fmt::Display> fmt::Display for Complex<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let terms = [(&self.re, String::new()), (&self.im, imaginary_unit(R::SYMBOLS.1))];
        write_sum(terms.into_iter().filter(|(part, _)| !part.is_zero()), f)
    }
}
