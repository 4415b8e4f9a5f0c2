//! Signed primitive integers and floats as rings.
//!
//! The ring methods of an integer panic on overflow in every build profile, and everything in
//! this crate goes through them. Unsigned integers have no negatives, so they are not rings.
//!
//! Floats are **approximate**: they round, so they keep the laws only nearly.

use crate::values::kernel::hints::Facts;
use crate::values::kernel::structure::inverse_of_sign;
use crate::values::numbers::float;
use crate::values::{AbelianGroup, Error, EuclideanDomain, Integer, Real, Result, Ring, Rng};
use core::borrow::Borrow;

#[cold]
#[track_caller]
fn overflow(name: &str) -> ! {
    panic!("the result does not fit `{name}`: use `Integer`, which has no limit")
}

macro_rules! integers {
    ($($type:ident)+) => {$(
        /// Panics on overflow, in release builds too.
        impl AbelianGroup for $type {
            #[inline]
            fn zero() -> Self {
                0
            }
            #[inline]
            fn plus(&self, other: &Self) -> Self {
                self.checked_add(*other).unwrap_or_else(|| overflow(stringify!($type)))
            }
            #[inline]
            fn negate(&self) -> Self {
                Self::zero().minus(self)
            }
            #[inline]
            fn minus(&self, other: &Self) -> Self {
                self.checked_sub(*other).unwrap_or_else(|| overflow(stringify!($type)))
            }
            /// A partial sum may wrap, if a later term wraps it back.
            fn sum(terms: impl IntoIterator<Item: Borrow<Self>>) -> Self {
                let (sum, wraps) = terms.into_iter().fold((0, 0), |(sum, wraps): (Self, i128), term| {
                    let (sum, wrapped) = sum.overflowing_add(*term.borrow());
                    (sum, if wrapped { wraps + term.borrow().signum() as i128 } else { wraps })
                });
                if wraps == 0 { sum } else { overflow(stringify!($type)) }
            }
        }

        impl Rng for $type {
            #[inline]
            fn times(&self, other: &Self) -> Self {
                self.checked_mul(*other).unwrap_or_else(|| overflow(stringify!($type)))
            }
        }

        impl Ring for $type {
            // Half of the range, which leaves room for the rounding of an estimate.
            const __CEILING: f64 = ($type::MAX / 2) as f64;
            #[inline]
            fn one() -> Self {
                1
            }
            /// A partial product may overflow, if a later factor is zero.
            fn product(factors: impl IntoIterator<Item: Borrow<Self>>) -> Self {
                let (mut size, mut negative) = (Some(1), false);
                for factor in factors {
                    let factor: Self = *factor.borrow();
                    negative ^= factor < 0;
                    size = match factor {
                        0 => Some(0),
                        _ => size.and_then(|size| factor.unsigned_abs().checked_mul(size)),
                    };
                }
                let sign = if negative { Self::checked_sub_unsigned } else { Self::checked_add_unsigned };
                size.and_then(|size| sign(0, size)).unwrap_or_else(|| overflow(stringify!($type)))
            }
            #[inline]
            fn __magnitude(&self) -> f64 {
                self.unsigned_abs() as f64
            }
            fn inverse(&self) -> Result<Self> {
                inverse_of_sign(self)
            }
            #[inline]
            fn from_integer(n: &Integer) -> Self {
                n.try_into().unwrap_or_else(|_| overflow(stringify!($type)))
            }
            #[inline]
            fn __to_ratio(&self) -> Option<(Integer, Integer)> {
                Some(((*self).into(), Integer::one()))
            }
            fn __facts() -> Facts {
                Facts::REAL
            }
        }

        integer_domain!($type);

        impl EuclideanDomain for $type {
            fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
                if *divisor == 0 {
                    return Err(Error::DivisionByZero);
                }
                let quotient = self.checked_div_euclid(*divisor).ok_or(Error::Overflow)?;
                Ok((quotient, self.rem_euclid(*divisor)))
            }
            fn size(&self) -> Integer {
                self.unsigned_abs().into()
            }
            fn gcd(&self, other: &Self) -> Self {
                let (mut a, mut b) = (self.unsigned_abs(), other.unsigned_abs());
                while b != 0 {
                    (a, b) = (b, a % b);
                }
                a.try_into().unwrap_or_else(|_| overflow(stringify!($type)))
            }
        }
    )+};
}
integers!(i8 i16 i32 i64 i128 isize);

macro_rules! floats {
    ($($type:ident $nearest:ident)+) => {$(
        /// Approximate: floats round, so they keep the laws only nearly.
        impl AbelianGroup for $type {
            #[inline]
            fn zero() -> Self {
                0.0
            }
            #[inline]
            fn plus(&self, other: &Self) -> Self {
                self + other
            }
            #[inline]
            fn negate(&self) -> Self {
                // Not `-self`, which would leave −0 in results.
                0.0 - self
            }
            #[inline]
            fn minus(&self, other: &Self) -> Self {
                self - other
            }
        }

        impl Rng for $type {
            #[inline]
            fn times(&self, other: &Self) -> Self {
                self * other
            }
        }

        impl Ring for $type {
            const __EPSILON: f64 = $type::EPSILON as f64;
            #[inline]
            fn one() -> Self {
                1.0
            }
            #[inline]
            fn inverse(&self) -> Result<Self> {
                Self::one().divide(self)
            }
            #[inline]
            fn divide(&self, other: &Self) -> Result<Self> {
                if *other == 0.0 { Err(Error::DivisionByZero) } else { Ok(self / other) }
            }
            fn from_integer(n: &Integer) -> Self {
                n.0.$nearest().value()
            }
            #[inline]
            fn __magnitude(&self) -> f64 {
                self.abs().into()
            }
            #[inline]
            fn __doubled(&self, n: i32) -> Self {
                float::doubled((*self).into(), n) as Self
            }
            #[inline]
            fn __facts() -> Facts {
                Facts { rounds: true, ..Facts::REAL }
            }
        }

        crate::impl_field!($type);

        impl Real for $type {
            const IS_FIELD: bool = true;
        }
    )+};
}
floats!(f32 to_f32 f64 to_f64);
