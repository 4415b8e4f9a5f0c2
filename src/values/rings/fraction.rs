//! The field of fractions of an integral domain.

use crate::values::kernel::hints::{Facts, Hints};
use crate::values::kernel::notation::{divisor, factor, write_padded};
use crate::values::numbers::wide::{at_risk, is_word, narrow, total, whole, widen};
use crate::values::{
    AbelianGroup, Error, EuclideanDomain, Integer, IntegralDomain, ParseError, Real, Result, Ring,
    Rng,
};
use alloc::{format, string::ToString};
use core::hash::{Hash, Hasher};
use core::{cmp::Ordering, fmt};

/// A fraction over the domain `R`, in lowest terms wherever `R` has gcds.
///
/// ```
/// # use tyalg::values::prelude::*;
/// # use tyalg::values;
/// let half = Rational::new(2.into(), 4.into())?;
/// assert_eq!((&half - Rational::from(2)).to_string(), "-3/2");
/// # Ok::<(), values::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Fraction<R> {
    numerator: R,
    denominator: R,
}

/// The field ℚ.
pub type Rational = Fraction<Integer>;

/// The canonical gcd, or 1 in a ring that has none.
fn common<R: IntegralDomain>(a: &R, b: &R) -> R {
    // Among polynomials of floats, rounding may leave a gcd that does not divide.
    let divides = |g: &R| !R::facts().rounds || [a, b].iter().all(|x| x.exact_div(g).is_some());
    if a.is_one() || b.is_one() {
        R::one()
    } else {
        a.try_gcd(b).filter(divides).unwrap_or_else(R::one)
    }
}

/// a ÷ g, for a divisor g of a.
pub(crate) fn cancel<R: IntegralDomain>(a: &R, g: &R) -> R {
    if g.is_one() { a.clone() } else { a.exact_div(g).expect("a gcd divides its arguments") }
}

impl<R: IntegralDomain> Fraction<R> {
    /// numerator / denominator; an error if the denominator is zero.
    pub fn new(numerator: R, denominator: R) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::DivisionByZero);
        }
        if is_word::<R>() && at_risk::<R>(|| total([&numerator, &denominator])) {
            return Ok(narrow(&Rational::new(whole(&numerator), whole(&denominator))?));
        }
        let g = common(&numerator, &denominator);
        Ok(Self::coprime(cancel(&numerator, &g), cancel(&denominator, &g)))
    }

    /// The fraction of two coprime parts, with the denominator made canonical.
    pub(crate) fn coprime(numerator: R, denominator: R) -> Self {
        let unit = denominator.normalizer();
        if unit.is_one() {
            Self { numerator, denominator }
        } else {
            Self { numerator: unit.times(&numerator), denominator: denominator.normalize() }
        }
    }

    /// Both as rationals, if a product of a part of each might overflow.
    #[inline]
    fn widened(&self, other: &Self) -> Option<(Rational, Rational)> {
        let size = |q: &Self| total([&q.numerator, &q.denominator]);
        (is_word::<R>() && at_risk::<R>(|| size(self) * size(other)))
            .then(|| (widen(self), widen(other)))
    }

    /// The numerator.
    pub fn numerator(&self) -> &R {
        &self.numerator
    }

    /// The denominator, which is canonical: positive, or monic.
    pub fn denominator(&self) -> &R {
        &self.denominator
    }
}

impl Rational {
    /// The nearest float, which is infinite past its range.
    pub fn to_f64(&self) -> f64 {
        // A quotient of about 100 bits, so that huge parts with a modest ratio do not overflow.
        let shift = 100 + self.denominator.bits() as isize - self.numerator.bits() as isize;
        let top = &self.numerator.0 << shift.max(0).unsigned_abs();
        let bottom = &self.denominator.0 << shift.min(0).unsigned_abs();
        // An odd last bit stands for the remainder, which decides a tie.
        let quotient = Integer(((&top / &bottom) << 1) + (top % bottom).signum());
        let shift = shift + 1;
        let step = if shift > 0 { 0.5 } else { 2.0 };
        let half = Ring::pow(&step, shift.unsigned_abs() as u64 / 2);
        let value = quotient.to_f64() * half * half;
        if shift % 2 == 0 { value } else { value * step }
    }
}

impl<R: IntegralDomain> AbelianGroup for Fraction<R> {
    fn zero() -> Self {
        R::zero().into()
    }
    /// a/b + c/d = (ad + cb)/bd. Only a factor of gcd(b, d) can cancel.
    fn plus(&self, other: &Self) -> Self {
        if let Some((a, b)) = self.widened(other) {
            return narrow(&(a + b));
        }
        let g = common(&self.denominator, &other.denominator);
        let (b, d) = (cancel(&self.denominator, &g), cancel(&other.denominator, &g));
        let top = self.numerator.times(&d).plus(&other.numerator.times(&b));
        let h = common(&top, &g);
        Self::coprime(cancel(&top, &h), b.times(&cancel(&other.denominator, &h)))
    }
    fn negate(&self) -> Self {
        Self { numerator: self.numerator.negate(), denominator: self.denominator.clone() }
    }
    fn minus(&self, other: &Self) -> Self {
        self.widened(other).map_or_else(|| self.plus(&other.negate()), |(a, b)| narrow(&(a - b)))
    }
    fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }
}

impl<R: IntegralDomain> Rng for Fraction<R> {
    /// a/b · c/d = ac/bd, cancelling a with d and c with b first.
    fn times(&self, other: &Self) -> Self {
        let g = common(&self.numerator, &other.denominator);
        let h = common(&other.numerator, &self.denominator);
        Self::coprime(
            cancel(&self.numerator, &g).times(&cancel(&other.numerator, &h)),
            cancel(&self.denominator, &h).times(&cancel(&other.denominator, &g)),
        )
    }
}

impl<R: IntegralDomain> Ring for Fraction<R> {
    const __SYMBOLS: (usize, usize) = R::SYMBOLS;
    const __CEILING: f64 = if is_word::<R>() { 0.0 } else { f64::INFINITY };
    fn one() -> Self {
        R::one().into()
    }
    fn is_one(&self) -> bool {
        self.numerator == self.denominator
    }
    fn inverse(&self) -> Result<Self> {
        if self.is_zero() {
            return Err(Error::DivisionByZero);
        }
        Ok(Self::coprime(self.denominator.clone(), self.numerator.clone()))
    }
    fn divide(&self, other: &Self) -> Result<Self> {
        match self.widened(other) {
            Some((a, b)) => Ok(narrow(&a.divide(&b)?)),
            None => Ok(self.times(&other.inverse()?)),
        }
    }
    /// Powers of coprime parts are coprime.
    fn pow(&self, n: u64) -> Self {
        Self::coprime(self.numerator.pow(n), self.denominator.pow(n))
    }
    fn from_integer(n: &Integer) -> Self {
        R::from_integer(n).into()
    }
    fn conjugate(&self) -> Self {
        Self::coprime(self.numerator.conjugate(), self.denominator.conjugate())
    }
    fn __to_ratio(&self) -> Option<(Integer, Integer)> {
        let ((top, a), (bottom, b)) = (self.numerator.to_ratio()?, self.denominator.to_ratio()?);
        (a.is_one() && b.is_one()).then_some((top, bottom))
    }
    fn __from_ratio(top: &Integer, bottom: &Integer) -> Option<Self> {
        Some(Self::coprime(R::from_integer(top), R::from_integer(bottom)))
    }
    fn __facts() -> Facts {
        let Facts { real, rounds, .. } = R::facts();
        Facts { real, rounds, ..Facts::REAL }
    }
}

crate::impl_field!([R: IntegralDomain] Fraction<R>);
ring_operators!([R: IntegralDomain] Fraction<R>);
euclidean_operators!([R: IntegralDomain] Fraction<R>);

impl<R: Real> Real for Fraction<R> {
    const IS_FIELD: bool = true;
}

/// a/b = c/d exactly if ad = cb.
impl<R: IntegralDomain> PartialEq for Fraction<R> {
    fn eq(&self, other: &Self) -> bool {
        if self.denominator == other.denominator {
            return self.numerator == other.numerator;
        }
        // In lowest terms equal fractions have equal denominators, and no product can overflow.
        let reduced = R::one().try_gcd(&R::one()).is_some();
        !reduced
            && self.numerator.times(&other.denominator) == other.numerator.times(&self.denominator)
    }
}

impl<R: IntegralDomain + Eq> Eq for Fraction<R> {}

/// Only lowest terms give equal fractions equal hashes, so this asks for gcds.
impl<R: EuclideanDomain + Hash> Hash for Fraction<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.numerator, &self.denominator).hash(state);
    }
}

impl<R: Real> PartialOrd for Fraction<R> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        if let Some((a, b)) = self.widened(other) {
            return Some(a.cmp(&b));
        }
        self.numerator
            .times(&other.denominator)
            .partial_cmp(&other.numerator.times(&self.denominator))
    }
}

impl<R: Real + Ord> Ord for Fraction<R> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.partial_cmp(other).expect("the parts are totally ordered")
    }
}

impl<R: IntegralDomain> From<R> for Fraction<R> {
    fn from(numerator: R) -> Self {
        Self { numerator, denominator: R::one() }
    }
}

macro_rules! from_primitives {
    ($($primitive:ty)+) => {$(
        impl From<$primitive> for Rational {
            fn from(n: $primitive) -> Self {
                Integer::from(n).into()
            }
        }
    )+};
}
from_primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// ℚ is a field, so `%` is always zero.
impl num_traits::Num for Rational {
    type FromStrRadixErr = ParseError;
    /// Reads `a`, `a/b` or `a.b`, with every digit in the radix.
    fn from_str_radix(text: &str, radix: u32) -> core::result::Result<Self, ParseError> {
        let read = |digits: &str| <Integer as num_traits::Num>::from_str_radix(digits, radix);
        let is_digits = |places: &str| places.chars().all(|c| c.is_ascii_alphanumeric());
        let (top, bottom) = match (text.split_once('/'), text.split_once('.')) {
            (Some((top, bottom)), _) => (read(top)?, read(bottom)?),
            (_, Some((units, places))) if is_digits(places) => {
                (read(&format!("{units}{places}"))?, Integer::from(radix).pow(places.len() as u64))
            }
            _ => (read(text)?, Integer::one()),
        };
        Self::new(top, bottom).map_err(|error| ParseError::because(0, error))
    }
}

impl<R: IntegralDomain + fmt::Display> fmt::Display for Fraction<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (top, bottom) = (self.numerator.to_string(), self.denominator.to_string());
        let text = if self.denominator.is_one() {
            top
        } else {
            format!("{}/{}", factor(top), divisor(bottom))
        };
        write_padded(&text, f)
    }
}
