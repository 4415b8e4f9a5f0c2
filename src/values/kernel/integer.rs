//! Integers of any size.

use crate::values::kernel::hints::Facts;
use crate::values::kernel::structure::inverse_of_sign;
use crate::values::{AbelianGroup, Error, EuclideanDomain, Result, Ring, Rng, fast};
use core::fmt;
use dashu_int::ops::{Abs, BitTest, DivRemEuclid, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, Sign};

/// An integer of any size. Those of up to 128 bits need no allocation.
///
/// `/` and `%` are Euclidean: the remainder is never negative, so −7 / 2 is −4. They panic on
/// a zero divisor, where [`div_rem`](EuclideanDomain::div_rem) returns an error.
///
/// ```
/// # use tyalg::values::prelude::*;
/// assert_eq!(Integer::from(2).pow(100).to_string(), "1267650600228229401496703205376");
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Integer(pub(crate) IBig);

impl Integer {
    /// Whether this is below zero.
    pub fn is_negative(&self) -> bool {
        self.0.sign() == Sign::Negative
    }

    /// |self|
    pub fn abs(&self) -> Self {
        Self((&self.0).abs())
    }

    /// The greatest integer whose square is at most self; an error below zero.
    pub fn sqrt(&self) -> Result<Self> {
        if self.is_negative() { Err(Error::Negative) } else { Ok(Self(self.0.sqrt().into())) }
    }

    /// Whether this is a prime. The test is exact, and refuses numbers past `u64::MAX`.
    pub fn is_prime(&self) -> Result<bool> {
        if self.is_negative() {
            return Ok(false);
        }
        let n = u64::try_from(self).map_err(|_| Error::too_large("a primality test", u64::MAX))?;
        Ok(crate::values::rings::prime::is_prime(n))
    }

    /// The nearest float, which is infinite past its range.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64().value()
    }

    /// How many binary digits |self| has.
    pub fn bits(&self) -> usize {
        let (_, words) = self.0.as_sign_words();
        words.last().map_or(0, |top| {
            words.len() * dashu_int::Word::BITS as usize - top.leading_zeros() as usize
        })
    }

    /// The binary digits of |self|, highest first.
    pub(crate) fn binary_digits(&self) -> impl Iterator<Item = bool> {
        let magnitude = (&self.0).unsigned_abs();
        (0..magnitude.bit_len()).rev().map(move |k| magnitude.bit(k))
    }

    /// The value of a string of ASCII digits.
    pub(crate) fn from_digits(digits: &str) -> Self {
        Self(IBig::from_str_radix(digits, 10).expect("the caller passes digits only"))
    }
}

impl AbelianGroup for Integer {
    #[inline]
    fn zero() -> Self {
        Self(IBig::ZERO)
    }
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        Self(&self.0 + &other.0)
    }
    #[inline]
    fn negate(&self) -> Self {
        Self(-&self.0)
    }
    #[inline]
    fn minus(&self, other: &Self) -> Self {
        Self(&self.0 - &other.0)
    }
    #[inline]
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl Rng for Integer {
    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(&self.0 * &other.0)
    }
}

impl Ring for Integer {
    #[inline]
    fn one() -> Self {
        Self(IBig::ONE)
    }
    #[inline]
    fn is_one(&self) -> bool {
        self.0.is_one()
    }
    fn inverse(&self) -> Result<Self> {
        inverse_of_sign(self)
    }
    #[inline]
    fn from_integer(n: &Integer) -> Self {
        n.clone()
    }
    #[inline]
    fn __to_ratio(&self) -> Option<(Integer, Integer)> {
        Some((self.clone(), Self::one()))
    }
    fn __facts() -> Facts {
        Facts::REAL
    }
}

integer_domain!(Integer);

impl EuclideanDomain for Integer {
    fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        if divisor.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let (quotient, remainder) = (&self.0).div_rem_euclid(&divisor.0);
        Ok((Self(quotient), Self(remainder.into())))
    }
    fn size(&self) -> Integer {
        self.abs()
    }
    fn gcd(&self, other: &Self) -> Self {
        if self.is_zero() { other.abs() } else { Self(fast::integer_gcd(&self.0, &other.0)) }
    }
}

ring_operators!([] Integer);
euclidean_operators!([] Integer);

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

macro_rules! conversions {
    ($($primitive:ty)+) => {$(
        impl From<$primitive> for Integer {
            #[inline]
            fn from(n: $primitive) -> Self {
                Self(n.into())
            }
        }

        impl TryFrom<&Integer> for $primitive {
            type Error = Error;
            #[inline]
            fn try_from(n: &Integer) -> Result<Self> {
                Self::try_from(&n.0).map_err(|_| Error::Overflow)
            }
        }
    )+};
}
conversions!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl num_traits::ToPrimitive for Integer {
    fn to_i64(&self) -> Option<i64> {
        self.try_into().ok()
    }
    fn to_u64(&self) -> Option<u64> {
        self.try_into().ok()
    }
    fn to_i128(&self) -> Option<i128> {
        self.try_into().ok()
    }
    fn to_u128(&self) -> Option<u128> {
        self.try_into().ok()
    }
    fn to_f32(&self) -> Option<f32> {
        Some(f32::from_integer(self))
    }
    fn to_f64(&self) -> Option<f64> {
        Some(self.to_f64())
    }
}

impl num_traits::FromPrimitive for Integer {
    fn from_i64(n: i64) -> Option<Self> {
        Some(n.into())
    }
    fn from_u64(n: u64) -> Option<Self> {
        Some(n.into())
    }
    fn from_i128(n: i128) -> Option<Self> {
        Some(n.into())
    }
    fn from_u128(n: u128) -> Option<Self> {
        Some(n.into())
    }
    /// Truncates towards zero. NaN and the infinities give `None`.
    fn from_f64(x: f64) -> Option<Self> {
        let (mantissa, exponent, sign) = num_traits::float::FloatCore::integer_decode(x);
        let (mantissa, shift) = (IBig::from(mantissa), usize::from(exponent.unsigned_abs()));
        let size = if exponent < 0 { mantissa >> shift } else { mantissa << shift };
        x.is_finite().then(|| Self(size * sign))
    }
}

/// `/` and `%` are Euclidean, where those of primitive integers truncate.
impl num_traits::Num for Integer {
    type FromStrRadixErr = crate::values::ParseError;
    fn from_str_radix(
        text: &str,
        radix: u32,
    ) -> core::result::Result<Self, crate::values::ParseError> {
        let value =
            (2..=36).contains(&radix).then(|| IBig::from_str_radix(text, radix).ok()).flatten();
        value.map(Self).ok_or_else(|| {
            crate::values::ParseError::new(0, alloc::format!("expected an integer in base {radix}"))
        })
    }
}

impl num_traits::Signed for Integer {
    fn abs(&self) -> Self {
        self.abs()
    }
    fn abs_sub(&self, other: &Self) -> Self {
        self.minus(other).max(Self::zero())
    }
    fn signum(&self) -> Self {
        Self(self.0.signum())
    }
    fn is_positive(&self) -> bool {
        self.0 > IBig::ZERO
    }
    fn is_negative(&self) -> bool {
        self.is_negative()
    }
}
