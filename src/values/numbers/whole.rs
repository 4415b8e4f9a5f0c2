//! Integers rounded, clamped and taken as bits.

use crate::values::{AbelianGroup, Error, Integer, Result};

/// The most binary places that a number may be shifted to the left.
const LONGEST_SHIFT: usize = 1 << 28;

impl Integer {
    /// self − other, or zero if that would be negative.
    pub fn saturating_diff(&self, other: &Self) -> Self {
        (self - other).max(Self::zero())
    }

    /// self/divisor rounded up. Like its type it is total: **it is 0 if the divisor is 0**.
    pub fn ceil_quot(&self, divisor: &Self) -> Self {
        match divisor {
            _ if divisor.is_zero() => Self::zero(),
            _ if divisor.is_negative() => self / divisor,
            _ => -(&-self / divisor),
        }
    }

    /// ⌊log₂ self⌋; an error unless self is positive.
    pub fn log2(&self) -> Result<usize> {
        self.bits().checked_sub(1).filter(|_| !self.is_negative()).ok_or(Error::NotReal)
    }

    /// self·2ᵏ; an error if k is above 2²⁸.
    pub fn shift_left(&self, k: usize) -> Result<Self> {
        if k > LONGEST_SHIFT {
            return Err(Error::too_large("a shift", LONGEST_SHIFT as u64));
        }
        Ok(Self(&self.0 << k))
    }

    /// ⌊self/2ᵏ⌋
    pub fn shift_right(&self, k: usize) -> Self {
        Self(&self.0 >> k)
    }

    /// self & other, in two's complement.
    pub fn bitwise_and(&self, other: &Self) -> Self {
        Self(&self.0 & &other.0)
    }

    /// self | other, in two's complement.
    pub fn bitwise_or(&self, other: &Self) -> Self {
        Self(&self.0 | &other.0)
    }

    /// self ^ other, in two's complement.
    pub fn bitwise_xor(&self, other: &Self) -> Self {
        Self(&self.0 ^ &other.0)
    }
}
