//! What a ring tells this crate's algorithms beyond its laws, so that they can be quicker or safer.

use crate::values::{Integer, Ring};

/// What generic code may assume of a ring where no bound says so. Claiming less is always safe.
#[derive(Clone, Copy)]
pub struct Facts {
    /// a·b = b·a
    pub commutative: bool,
    /// Commutative, with no zero divisors.
    pub domain: bool,
    /// A domain in which no sum of nonzero squares is zero.
    pub real: bool,
    /// No zero divisors, whether or not it commutes.
    pub cancels: bool,
    /// Built on floats, so that a law may fail by a rounding.
    pub rounds: bool,
}

impl Facts {
    /// Nothing.
    pub const NONE: Self =
        Self { commutative: false, domain: false, real: false, cancels: false, rounds: false };
    /// Those of the integers.
    pub const REAL: Self =
        Self { commutative: true, domain: true, real: true, cancels: true, rounds: false };
}

/// The hidden items of [`Ring`], under plain names that no user has in scope.
pub(crate) trait Hints: Ring {
    /// How many variables and imaginary units the ring has named already.
    const SYMBOLS: (usize, usize) = Self::__SYMBOLS;

    /// The relative rounding error of one operation; zero in an exact ring.
    const EPSILON: f64 = Self::__EPSILON;

    /// Sums and products of a smaller magnitude never overflow. It is finite only for primitive
    /// integers, and 0 for fractions of them.
    const CEILING: f64 = Self::__CEILING;

    /// About the absolute value, of a float or a primitive integer.
    #[inline(always)]
    fn magnitude(&self) -> f64 {
        self.__magnitude()
    }

    /// self·2ⁿ, in a ring of floats. Any other ring stays as it is.
    #[inline(always)]
    fn doubled(&self, n: i32) -> Self {
        self.__doubled(n)
    }

    /// The numerator and denominator, in a ring of rational numbers: the way into its fast paths.
    #[inline(always)]
    fn to_ratio(&self) -> Option<(Integer, Integer)> {
        self.__to_ratio()
    }

    /// The way back, from lowest terms with a positive denominator.
    #[inline(always)]
    fn from_ratio(top: &Integer, bottom: &Integer) -> Option<Self> {
        Self::__from_ratio(top, bottom)
    }

    /// What may be assumed of the ring.
    #[inline(always)]
    fn facts() -> Facts {
        Self::__facts()
    }
}

impl<R: Ring> Hints for R {}
