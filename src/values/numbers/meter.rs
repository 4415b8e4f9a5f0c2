//! Limits on computations that a short text can ask for, such as `(x + y + 9)^99999`.

use crate::values::{Error, Integer, Result, Ring};
use core::cell::Cell;

/// The most decimal digits in a number.
pub const DIGIT_LIMIT: usize = 100_000;
/// The bits of 10 to that power, which is the least number that is too long.
const BIT_LIMIT: usize = 332_193;
/// The greatest exponent, in either sign.
pub const EXPONENT_LIMIT: u64 = 100_000_000;
/// Roughly the products of machine words that one request may take: about a second.
const WORK_LIMIT: u64 = 1_000_000_000;
/// What a product of two terms costs, in the same unit.
const TERM_COST: u64 = 1_000;

/// How large a value is.
#[derive(Clone, Copy, Default)]
pub struct Weight {
    /// How many numbers it is made of.
    pub terms: u64,
    /// The bits of the longest of them.
    pub bits: u64,
    /// Its degree, in all variables together.
    pub degree: u64,
}

impl Weight {
    /// One number.
    pub fn number(bits: usize) -> Self {
        Self { terms: 1, bits: bits as u64, degree: 0 }
    }

    /// An integer. Where its bits alone do not say that it has too many digits, it weighs one more.
    pub fn integer(n: &Integer) -> Self {
        let is_past = n.bits() == BIT_LIMIT && n.abs() >= Integer::from(10).pow(DIGIT_LIMIT as _);
        Self::number(n.bits() + usize::from(is_past))
    }

    /// A value made of these parts.
    pub fn of(parts: impl IntoIterator<Item = Self>) -> Self {
        parts.into_iter().fold(Self::default(), |all, part| Self {
            terms: all.terms + part.terms,
            bits: all.bits.max(part.bits),
            degree: all.degree.max(part.degree),
        })
    }
}

/// The work that one request has done so far.
pub struct Meter {
    spent: Cell<u64>,
    limit: u64,
}

impl Default for Meter {
    fn default() -> Self {
        Self::allowing(1)
    }
}

impl Meter {
    /// A meter that allows so many times the usual work.
    pub fn allowing(times: u64) -> Self {
        Self { spent: Cell::new(0), limit: times * WORK_LIMIT }
    }

    /// Accounts for multiplying two values, before it is done.
    pub fn product(&self, a: Weight, b: Weight) -> Result<()> {
        Self::fits(Weight {
            terms: 0,
            bits: (a.bits + b.bits).saturating_sub(1),
            degree: a.degree + b.degree,
        })?;
        let each = TERM_COST + (a.bits / 64) * (b.bits / 64);
        // Small steps are free: their number is bounded by the length of the request.
        self.spend(
            a.terms.saturating_mul(b.terms).saturating_mul(each).saturating_sub(16 * TERM_COST),
        )
    }

    /// Accounts for `count` steps on numbers of the given length, in a loop that has no other bound.
    pub fn steps(&self, count: usize, bits: u64) -> Result<()> {
        self.spend((count as u64).saturating_mul(TERM_COST + (bits / 64).pow(2)))
    }

    fn spend(&self, work: u64) -> Result<()> {
        self.spent.set(self.spent.get().saturating_add(work));
        if self.spent.get() > self.limit {
            return Err(Error::too_large(
                "products of terms in one computation",
                self.limit / TERM_COST,
            ));
        }
        Ok(())
    }

    /// Whether a value is within the limits on results.
    pub fn fits(weight: Weight) -> Result<()> {
        if weight.bits > BIT_LIMIT as u64 {
            return Err(Error::too_large("digits in a number", DIGIT_LIMIT as u64));
        }
        if weight.degree > EXPONENT_LIMIT {
            return Err(Error::too_large("a degree", EXPONENT_LIMIT));
        }
        Ok(())
    }

    /// a + b, within the limits.
    pub fn plus<T: Weighed>(&self, a: &T, b: &T) -> Result<T> {
        self.spend((a.weight().bits / 64) * (b.weight().bits / 64))?;
        let sum = a.plus(b);
        Self::fits(sum.weight()).map(|()| sum)
    }

    /// a·b, within the limits.
    pub fn times<T: Weighed>(&self, a: &T, b: &T) -> Result<T> {
        let product = self.product(a.weight(), b.weight()).map(|()| a.times(b))?;
        Self::fits(product.weight()).map(|()| product)
    }

    /// aⁿ, within the limits.
    pub fn pow<T: Weighed>(&self, a: &T, n: i64) -> Result<T> {
        let base = if n < 0 { a.inverse()? } else { a.clone() };
        try_pow(base, n.unsigned_abs(), T::one(), |a, b| self.times(a, b))
    }
}

/// aⁿ by squaring, with a multiplication that can fail.
pub fn try_pow<T, E>(
    a: T,
    n: u64,
    one: T,
    times: impl Fn(&T, &T) -> core::result::Result<T, E>,
) -> core::result::Result<T, E> {
    (0..u64::BITS - n.leading_zeros()).rev().try_fold(one, |power, k| {
        let square = times(&power, &power)?;
        if n >> k & 1 == 1 { times(&square, &a) } else { Ok(square) }
    })
}

/// A ring whose elements know their size.
pub trait Weighed: Ring {
    /// How large this element is.
    fn weight(&self) -> Weight;
}
