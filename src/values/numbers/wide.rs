//! A way round overflow. Where a step in primitive integers, or in fractions of them, might
//! overflow although the answer fits, the same algorithm runs on [`Rational`] instead.

use crate::values::kernel::hints::Hints;
use crate::values::{Integer, Rational, Ring};

/// Whether `R` is a primitive integer, or a fraction of one.
#[inline(always)]
pub const fn is_bounded<R: Ring>() -> bool {
    R::CEILING < f64::INFINITY
}

/// Whether `R` is a primitive integer.
#[inline(always)]
pub const fn is_word<R: Ring>() -> bool {
    is_bounded::<R>() && R::CEILING > 0.0
}

/// Whether `R` is a fraction of primitive integers.
#[inline(always)]
pub const fn is_word_fraction<R: Ring>() -> bool {
    R::CEILING == 0.0
}

/// Whether steps whose magnitude is within `bound` might overflow `R`.
#[inline(always)]
pub fn at_risk<R: Ring>(bound: impl FnOnce() -> f64) -> bool {
    is_bounded::<R>() && bound() >= R::CEILING
}

/// Σ |xₖ|
#[inline(always)]
pub fn total<'a, R: Ring + 'a>(parts: impl IntoIterator<Item = &'a R>) -> f64 {
    parts.into_iter().map(R::magnitude).sum()
}

/// An element of a bounded ring, as a rational.
pub fn widen<R: Ring>(x: &R) -> Rational {
    let (top, bottom) = x.to_ratio().expect("a bounded ring lies within the rationals");
    Rational::coprime(top, bottom)
}

/// A primitive integer, as an integer of any size.
pub fn whole<R: Ring>(x: &R) -> Integer {
    widen(x).numerator().clone()
}

/// The way back; `None` for a fraction in a ring of integers. It panics if `q` does not fit.
pub fn try_narrow<R: Ring>(q: &Rational) -> Option<R> {
    R::from_ratio(q.numerator(), q.denominator())
}

/// The way back, for the result of an operation under which `R` is closed.
pub fn narrow<R: Ring>(q: &Rational) -> R {
    try_narrow(q).expect("a ring is closed under its operations")
}
