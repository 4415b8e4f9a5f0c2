//! Structures with two operations, from rngs to fields.

use crate::values::kernel::error::or_panic;
use crate::values::kernel::group::by_squaring;
use crate::values::kernel::hints::{Facts, Hints};
use crate::values::numbers::wide;
use crate::values::{AbelianGroup, Error, Integer, Result};
use core::borrow::Borrow;

/// A ring that need not have a 1, such as the even integers.
pub trait Rng: AbelianGroup {
    /// self·other, which is associative and distributes over +.
    fn times(&self, other: &Self) -> Self;
}

/// A rng with a 1.
pub trait Ring: Rng {
    /// 1
    fn one() -> Self;

    /// The element b with self·b = 1 = b·self. The error is [`Error::DivisionByZero`] for 0,
    /// [`Error::NotInvertible`] for another non-unit, or [`Error::Undecided`] if the ring
    /// cannot tell.
    fn inverse(&self) -> Result<Self>;

    /// Whether this is 1.
    fn is_one(&self) -> bool {
        *self == Self::one()
    }

    /// The product of the factors, from the left; 1 if there are none.
    fn product(factors: impl IntoIterator<Item: Borrow<Self>>) -> Self {
        factors.into_iter().fold(Self::one(), |product, factor| product.times(factor.borrow()))
    }

    /// selfⁿ, by squaring. 0⁰ is 1.
    fn pow(&self, n: u64) -> Self {
        by_squaring(self, &n.into(), Self::one, Self::times)
    }

    /// selfⁿ, where a negative `n` takes the inverse.
    fn signed_pow(&self, n: i64) -> Result<Self> {
        Ok(if n < 0 { self.inverse()?.pow(n.unsigned_abs()) } else { self.pow(n.unsigned_abs()) })
    }

    /// self·other⁻¹
    fn divide(&self, other: &Self) -> Result<Self> {
        Ok(self.times(&other.inverse()?))
    }

    /// n·1
    fn from_integer(n: &Integer) -> Self {
        Self::one().multiple(n.clone())
    }

    /// The conjugate: it negates imaginary parts, and is the identity where there are none.
    fn conjugate(&self) -> Self {
        self.clone()
    }

    // `Hints` explains these. A hidden name clashes with a user's as any other does, hence the prefix.
    #[doc(hidden)]
    const __SYMBOLS: (usize, usize) = (0, 0);

    #[doc(hidden)]
    const __EPSILON: f64 = 0.0;

    #[doc(hidden)]
    const __CEILING: f64 = f64::INFINITY;

    #[doc(hidden)]
    fn __magnitude(&self) -> f64 {
        0.0
    }

    #[doc(hidden)]
    fn __doubled(&self, _n: i32) -> Self {
        self.clone()
    }

    #[doc(hidden)]
    fn __to_ratio(&self) -> Option<(Integer, Integer)> {
        None
    }

    #[doc(hidden)]
    fn __from_ratio(top: &Integer, bottom: &Integer) -> Option<Self> {
        bottom.is_one().then(|| Self::from_integer(top))
    }

    #[doc(hidden)]
    fn __facts() -> Facts {
        Facts::NONE
    }
}

/// A ring in which a·b = b·a.
pub trait CommutativeRing: Ring {}

/// A commutative ring in which 1 ≠ 0, and a·b = 0 only if a = 0 or b = 0.
pub trait IntegralDomain: CommutativeRing {
    /// The q with self = q·divisor, if there is one and the divisor is not 0.
    fn exact_div(&self, divisor: &Self) -> Option<Self>;

    /// The canonical greatest common divisor, or `None` if the ring has no gcds. Fractions are
    /// reduced by it. In a Euclidean domain write `Some(self.gcd(other))`.
    fn try_gcd(&self, other: &Self) -> Option<Self>;

    /// The unit u that makes u·self canonical (positive, monic, 1 in a field); 1 for 0.
    fn normalizer(&self) -> Self;

    /// The canonical one among the multiples of self by units.
    fn normalize(&self) -> Self {
        self.normalizer().times(self)
    }
}

/// An integral domain with division with remainder.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no division with remainder",
    note = "integers, Gaussian integers, fields and polynomials over a field have it; polynomials over ℤ do not"
)]
pub trait EuclideanDomain: IntegralDomain {
    /// (q, r) with self = q·divisor + r, and r smaller in [`size`](Self::size) than the divisor.
    /// Among integers r is never negative.
    fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)>;

    /// The natural number that division makes smaller. It is 0 only for 0.
    fn size(&self) -> Integer;

    /// The quotient of [`div_rem`](Self::div_rem).
    fn quot(&self, divisor: &Self) -> Result<Self> {
        Ok(self.div_rem(divisor)?.0)
    }

    /// The canonical greatest common divisor. gcd(0, 0) is 0.
    fn gcd(&self, other: &Self) -> Self {
        euclid(self, other)
    }

    /// (g, s, t) with g = gcd(self, other) = s·self + t·other.
    fn extended_gcd(&self, other: &Self) -> (Self, Self, Self) {
        if wide::is_word::<Self>() && wide::at_risk::<Self>(|| 2.0 * wide::total([self, other])) {
            let (g, s, t) = wide::whole(self).extended_gcd(&wide::whole(other));
            return (Self::from_integer(&g), Self::from_integer(&s), Self::from_integer(&t));
        }
        let mut a = (self.clone(), Self::one(), Self::zero());
        let mut b = (other.clone(), Self::zero(), Self::one());
        while !b.0.is_zero() {
            let (q, remainder) = or_panic(a.0.div_rem(&b.0));
            let next = (remainder, a.1.minus(&q.times(&b.1)), a.2.minus(&q.times(&b.2)));
            (a, b) = (b, next);
        }
        let unit = a.0.normalizer();
        (a.0.normalize(), unit.times(&a.1), unit.times(&a.2))
    }

    /// The canonical least common multiple; 0 if either is 0.
    fn lcm(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::zero();
        }
        or_panic(self.quot(&self.gcd(other))).times(other).normalize()
    }
}

/// A commutative ring in which everything but 0 has an inverse. Given a [`Ring`],
/// [`impl_field!`](crate::impl_field) writes this and the traits between.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a field",
    note = "this needs division: use `Rational`, `Fraction<_>`, a float, or `Mod<_>` with a prime modulus"
)]
pub trait Field: EuclideanDomain {}

/// A Euclidean domain inside the real numbers. −1 is no square in it, so adjoining i gives a
/// Euclidean domain again, and a field if this is one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a ring of real numbers",
    note = "where −1 is already a square, as modulo 5 or among complex numbers, adjoining i gives zero divisors"
)]
pub trait Real: EuclideanDomain + PartialOrd {
    /// Whether the ring is a field.
    const IS_FIELD: bool;
}

/// Makes a [`Ring`] a [`Field`], with every trait between the two, from its `inverse`.
///
/// Write `impl_field!(Type)`, or `impl_field!([T: Bound] Type<T>)`.
#[macro_export]
macro_rules! impl_field {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> $crate::values::CommutativeRing for $type {}
        $crate::impl_field!(@commutative [$($generics)*] $type);
    };
    (@commutative [$($generics:tt)*] $type:ty) => {
        const _: () = {
            use $crate::values::{AbelianGroup, Ring};

            impl<$($generics)*> $crate::values::IntegralDomain for $type {
                fn exact_div(&self, divisor: &Self) -> Option<Self> {
                    Ring::divide(self, divisor).ok()
                }
                fn try_gcd(&self, other: &Self) -> Option<Self> {
                    let both_zero = AbelianGroup::is_zero(self) && AbelianGroup::is_zero(other);
                    Some(if both_zero { AbelianGroup::zero() } else { Ring::one() })
                }
                fn normalizer(&self) -> Self {
                    Ring::inverse(self).unwrap_or_else(|_| Ring::one())
                }
                fn normalize(&self) -> Self {
                    if AbelianGroup::is_zero(self) { AbelianGroup::zero() } else { Ring::one() }
                }
            }

            impl<$($generics)*> $crate::values::EuclideanDomain for $type {
                fn div_rem(&self, divisor: &Self) -> $crate::values::Result<(Self, Self)> {
                    Ok((Ring::divide(self, divisor)?, AbelianGroup::zero()))
                }
                fn size(&self) -> $crate::values::Integer {
                    u8::from(!AbelianGroup::is_zero(self)).into()
                }
            }

            impl<$($generics)*> $crate::values::Field for $type {}
        };
    };
    ($type:ty) => { $crate::impl_field!([] $type); };
}

/// gcd(a, 0) = a and gcd(a, b) = gcd(b, a mod b).
pub(crate) fn euclid<R: EuclideanDomain>(a: &R, b: &R) -> R {
    let (mut a, mut b) = (a.clone(), b.clone());
    while !b.is_zero() {
        let (_, remainder) = or_panic(a.div_rem(&b));
        (a, b) = (b, remainder);
    }
    a.normalize()
}

/// The error for an element that is known to have no inverse.
pub(crate) fn no_inverse<T: AbelianGroup>(element: &T) -> Error {
    if element.is_zero() { Error::DivisionByZero } else { Error::NotInvertible }
}

/// The traits that every representation of ℤ implements alike.
macro_rules! integer_domain {
    ($type:ty) => {
        impl $crate::values::CommutativeRing for $type {}

        impl $crate::values::IntegralDomain for $type {
            fn exact_div(&self, divisor: &Self) -> Option<Self> {
                if divisor.is_zero() {
                    return None;
                }
                let (quotient, remainder) =
                    $crate::values::kernel::error::or_panic(self.div_rem(divisor));
                remainder.is_zero().then_some(quotient)
            }
            fn try_gcd(&self, other: &Self) -> Option<Self> {
                Some(self.gcd(other))
            }
            fn normalizer(&self) -> Self {
                if *self < Self::zero() { Self::one().negate() } else { Self::one() }
            }
        }

        impl $crate::values::Real for $type {
            const IS_FIELD: bool = false;
        }
    };
}

/// The inverse in a ring whose only units are 1 and −1.
pub(crate) fn inverse_of_sign<T: Ring>(n: &T) -> Result<T> {
    if n.is_one() || *n == T::one().negate() { Ok(n.clone()) } else { Err(no_inverse(n)) }
}

/// Whether every two of the elements commute.
pub(crate) fn all_commute<R: Ring>(elements: &[R]) -> bool {
    R::facts().commutative
        || elements.iter().all(|x| elements.iter().all(|y| x.times(y) == y.times(x)))
}

/// The inverse of the `norm` of `x`. If it has none, then `x` has none.
pub(crate) fn inverse_of_norm<R: Ring>(norm: &R, x: &impl Ring) -> Result<R> {
    norm.inverse().map_err(|error| if error == Error::Undecided { error } else { no_inverse(x) })
}
