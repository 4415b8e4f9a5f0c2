//! The integers, built from the natural numbers.

use crate::values::kernel::hints::Facts;
use crate::values::kernel::structure::inverse_of_sign;
use crate::values::{AbelianGroup, EuclideanDomain, Integer, Peano, Result, Ring, Rng};
use core::{cmp::Ordering, fmt};

/// An integer as a difference of two [`Peano`] numbers, for teaching. It panics past
/// [`Peano::LIMIT`]; [`Integer`] is for work.
///
/// ```
/// use tyalg::values::{Peano, PeanoInteger};
/// let minus_one = PeanoInteger::new(Peano::from(2), Peano::from(3));
/// assert_eq!((&minus_one * &minus_one).to_string(), "1");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PeanoInteger {
    // One of the two is zero, so that equal differences are equal values.
    gain: Peano,
    loss: Peano,
}

impl PeanoInteger {
    /// gain − loss
    pub fn new(gain: Peano, loss: Peano) -> Self {
        let excess = |a: &Peano, b| a.diff(b).unwrap_or_default();
        Self { gain: excess(&gain, &loss), loss: excess(&loss, &gain) }
    }

    /// |self|
    pub fn abs(&self) -> Peano {
        &self.gain + &self.loss
    }
}

impl AbelianGroup for PeanoInteger {
    fn zero() -> Self {
        Peano::zero().into()
    }
    /// (a − b) + (c − d) = (a + c) − (b + d)
    fn plus(&self, other: &Self) -> Self {
        Self::new(&self.gain + &other.gain, &self.loss + &other.loss)
    }
    /// −(a − b) = b − a
    fn negate(&self) -> Self {
        Self::new(self.loss.clone(), self.gain.clone())
    }
}

impl Rng for PeanoInteger {
    /// (a − b)(c − d) = (ac + bd) − (ad + bc)
    fn times(&self, other: &Self) -> Self {
        let (Self { gain: a, loss: b }, Self { gain: c, loss: d }) = (self, other);
        Self::new(a * c + b * d, a * d + b * c)
    }
}

impl Ring for PeanoInteger {
    fn one() -> Self {
        Peano::zero().succ().into()
    }
    fn inverse(&self) -> Result<Self> {
        inverse_of_sign(self)
    }
    fn __facts() -> Facts {
        Facts::REAL
    }
}

integer_domain!(PeanoInteger);

impl EuclideanDomain for PeanoInteger {
    fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        let (mut quotient, mut remainder) = self.abs().div_rem(&divisor.abs())?;
        if !self.loss.is_zero() && !remainder.is_zero() {
            (quotient, remainder) = (quotient.succ(), divisor.abs() - remainder);
        }
        let same_sign = self.loss.is_zero() == divisor.loss.is_zero();
        let quotient = Self::from(quotient);
        Ok((if same_sign { quotient } else { -quotient }, remainder.into()))
    }
    fn size(&self) -> Integer {
        self.abs().to_u64().into()
    }
}

ring_operators!([] PeanoInteger);
euclidean_operators!([] PeanoInteger);

impl Ord for PeanoInteger {
    fn cmp(&self, other: &Self) -> Ordering {
        self.gain.cmp(&other.gain).then(other.loss.cmp(&self.loss))
    }
}

impl PartialOrd for PeanoInteger {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl From<Peano> for PeanoInteger {
    fn from(n: Peano) -> Self {
        Self { gain: n, loss: Peano::zero() }
    }
}

impl From<&PeanoInteger> for Integer {
    fn from(n: &PeanoInteger) -> Self {
        Self::from(n.gain.to_u64()) - Self::from(n.loss.to_u64())
    }
}

impl fmt::Display for PeanoInteger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Integer::from(self).fmt(f)
    }
}
