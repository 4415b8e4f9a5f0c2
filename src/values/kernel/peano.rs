//! Natural numbers as Peano defined them: zero, and the successor of a natural number.

use crate::values::kernel::error::or_panic;
use crate::values::{Error, Result};
use alloc::rc::Rc;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::{fmt, iter};

/// A natural number in unary, for teaching: n is a chain of n links.
///
/// Arithmetic stops at [`Peano::LIMIT`]. Past it the methods return an error, and the
/// operators panic, as they do for a negative difference or a zero divisor.
///
/// ```
/// use tyalg::values::Peano;
/// let (two, three) = (Peano::new(2)?, Peano::new(3)?);
/// assert_eq!(two.pow(&three)?.to_string(), "8");
/// assert!(two.diff(&three).is_err());
/// # Ok::<(), tyalg::values::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Peano(Option<Rc<Peano>>);

impl Peano {
    /// The largest number that arithmetic will build.
    pub const LIMIT: u64 = 1_000_000;

    /// 0
    pub fn zero() -> Self {
        Self(None)
    }

    /// self + 1
    pub fn succ(self) -> Self {
        Self(Some(Rc::new(self)))
    }

    /// self − 1, unless this is zero.
    pub fn pred(&self) -> Option<&Self> {
        self.0.as_deref()
    }

    /// The number `n`.
    pub fn new(n: u64) -> Result<Self> {
        within_limit(Some(n))?;
        Ok((0..n).fold(Self::zero(), |n, _| n.succ()))
    }

    /// Whether this is zero.
    pub fn is_zero(&self) -> bool {
        self.0.is_none()
    }

    /// `step` applied to `start`, self times.
    pub fn fold<T>(&self, start: T, mut step: impl FnMut(T) -> T) -> T {
        self.links().fold(start, |value, ()| step(value))
    }

    /// The number as a machine word.
    pub fn to_u64(&self) -> u64 {
        self.fold(0, |n| n + 1)
    }

    /// 0 + b = b and (a + 1) + b = (a + b) + 1.
    pub fn sum(&self, b: &Self) -> Result<Self> {
        within_limit(self.to_u64().checked_add(b.to_u64()))?;
        Ok(self.fold(b.clone(), Self::succ))
    }

    /// a − 0 = a and (a + 1) − (b + 1) = a − b; an error if b is the greater.
    pub fn diff(&self, b: &Self) -> Result<Self> {
        b.links().try_fold(self, |a, ()| a.pred()).cloned().ok_or(Error::Negative)
    }

    /// 0·b = 0 and (a + 1)·b = b + a·b.
    pub fn prod(&self, b: &Self) -> Result<Self> {
        within_limit(self.to_u64().checked_mul(b.to_u64()))?;
        Ok(self.fold(Self::zero(), |total| b.fold(total, Self::succ)))
    }

    /// a⁰ = 1 and aⁿ⁺¹ = a·aⁿ.
    pub fn pow(&self, n: &Self) -> Result<Self> {
        n.links().try_fold(Self::zero().succ(), |power, ()| self.prod(&power))
    }

    /// How often `b` can be taken away, and what is left.
    pub fn div_rem(&self, b: &Self) -> Result<(Self, Self)> {
        if b.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let (mut quotient, mut remainder) = (Self::zero(), self.clone());
        while let Ok(less) = remainder.diff(b) {
            (quotient, remainder) = (quotient.succ(), less);
        }
        Ok((quotient, remainder))
    }

    /// gcd(a, 0) = a and gcd(a, b) = gcd(b, a mod b).
    pub fn gcd(&self, b: &Self) -> Self {
        match self.div_rem(b) {
            Ok((_, remainder)) => b.gcd(&remainder),
            Err(_) => self.clone(),
        }
    }

    fn links(&self) -> impl Iterator<Item = ()> + '_ {
        iter::successors(self.pred(), |n| n.pred()).map(|_| ())
    }
}

fn within_limit(n: Option<u64>) -> Result<()> {
    match n {
        Some(..=Peano::LIMIT) => Ok(()),
        _ => Err(Error::too_large("a Peano number", Peano::LIMIT)),
    }
}

// The derived versions of these recurse once per link, and would exhaust the stack.

impl Drop for Peano {
    fn drop(&mut self) {
        let mut next = self.0.take();
        while let Some(mut link) = next.and_then(Rc::into_inner) {
            next = link.0.take();
        }
    }
}

impl Ord for Peano {
    fn cmp(&self, other: &Self) -> Ordering {
        self.links().cmp(other.links())
    }
}

impl PartialOrd for Peano {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Peano {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Peano {}

impl Hash for Peano {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.to_u64().hash(state);
    }
}

impl fmt::Display for Peano {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_u64().fmt(f)
    }
}

impl fmt::Debug for Peano {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Peano({self})")
    }
}

impl From<u16> for Peano {
    fn from(n: u16) -> Self {
        or_panic(Self::new(n.into()))
    }
}

operator!([] Peano, Add add AddAssign add_assign, |a, b| or_panic(Peano::sum(a, b)));
operator!([] Peano, Sub sub SubAssign sub_assign, |a, b| or_panic(a.diff(b)));
operator!([] Peano, Mul mul MulAssign mul_assign, |a, b| or_panic(a.prod(b)));
operator!([] Peano, Div div DivAssign div_assign, |a, b| or_panic(a.div_rem(b)).0);
operator!([] Peano, Rem rem RemAssign rem_assign, |a, b| or_panic(a.div_rem(b)).1);

impl num_traits::Zero for Peano {
    fn zero() -> Self {
        Self(None)
    }
    fn is_zero(&self) -> bool {
        self.0.is_none()
    }
}

impl num_traits::One for Peano {
    fn one() -> Self {
        Self(None).succ()
    }
}
