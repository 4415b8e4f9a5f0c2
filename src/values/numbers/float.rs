//! What rings of floats share: powers of two, which move a number into range without rounding it.

use crate::values::kernel::hints::Hints;
use crate::values::{Error, Result, Ring};

/// Whether the ring rounds, and can divide by everything but zero: real and complex floats, and
/// their quaternions.
#[inline(always)]
pub fn is_float<T: Ring>() -> bool {
    T::EPSILON > 0.0 && T::facts().cancels
}

/// Whether no part of `x` is NaN or infinite.
pub fn is_finite<T: Ring>(x: &T) -> bool {
    T::EPSILON == 0.0 || x.minus(x).is_zero()
}

/// An error if any of the entries is NaN or infinite.
pub fn require_finite<T: Ring>(entries: &[T]) -> Result<()> {
    if entries.iter().all(is_finite) { Ok(()) } else { Err(Error::NotFinite) }
}

/// NaN, in a ring of floats.
pub fn nan<T: Ring>() -> T {
    T::one().doubled(i32::MAX).times(&T::zero())
}

/// x·2ⁿ
#[inline]
pub fn doubled(x: f64, n: i32) -> f64 {
    let power = |n: i32| f64::from_bits(((1023 + n) as u64) << 52);
    if n.unsigned_abs() <= 1000 {
        return x * power(n);
    }
    let n = n.clamp(-3000, 3000);
    x * power(n / 3) * power(n / 3) * power(n - n / 3 * 2)
}

/// ⌊log₂|x|⌋, unless `x` is zero.
#[inline]
pub fn exponent<T: Ring>(x: &T) -> Option<i32> {
    let bits = x.magnitude().to_bits() & (u64::MAX >> 1);
    match bits >> 52 {
        0 => bits.checked_ilog2().map(|top| top as i32 - 1074),
        field => Some(field as i32 - 1023),
    }
}

/// (m, e) with x = m·2ᵉ and m near 1, or zero.
pub fn split<T: Ring>(x: &T) -> (T, i32) {
    let e = exponent(x).unwrap_or(0);
    (x.doubled(-e), e)
}

/// a·b⁻¹, where b⁻¹ alone might be out of range.
pub fn quotient<T: Ring>(a: &T, b: &T) -> Result<T> {
    let ((a, m), (b, n)) = (split(a), split(b));
    Ok(a.times(&b.inverse()?).doubled(m - n))
}
