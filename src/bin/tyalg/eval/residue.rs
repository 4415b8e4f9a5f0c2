//! Residues modulo a number that is known only at run time.

use tyalg::__private::Facts;
use tyalg::values::{AbelianGroup, Error, EuclideanDomain, Integer, Result, Ring, Rng};

/// A residue that carries its modulus. A ring's 0 and 1 are made from nothing, so they have none:
/// they are plain integers until they meet a residue. It is a field only modulo a prime.
#[derive(Clone, Copy, Debug)]
pub struct Residue {
    value: i128,
    modulus: Option<u64>,
}

impl Residue {
    pub fn new(n: &Integer, modulus: u64) -> Self {
        let value = i128::try_from(&(n % Integer::from(modulus))).expect("it is below the modulus");
        Self { value, modulus: Some(modulus) }
    }

    pub fn value(self) -> Integer {
        self.value.into()
    }

    /// `f` of the two values, modulo what either knows.
    fn zip(&self, other: &Self, f: impl Fn(i128, i128, Option<u64>) -> i128) -> Self {
        let modulus = self.modulus.or(other.modulus);
        let reduce = |n: i128| modulus.map_or(n, |modulus| n.rem_euclid(modulus.into()));
        Self { value: reduce(f(reduce(self.value), reduce(other.value), modulus)), modulus }
    }
}

impl PartialEq for Residue {
    fn eq(&self, other: &Self) -> bool {
        self.minus(other).value == 0
    }
}

impl AbelianGroup for Residue {
    fn zero() -> Self {
        Self { value: 0, modulus: None }
    }
    fn plus(&self, other: &Self) -> Self {
        self.zip(other, |a, b, _| a + b)
    }
    fn negate(&self) -> Self {
        self.zip(self, |a, _, _| -a)
    }
    fn is_zero(&self) -> bool {
        self.value == 0
    }
}

impl Rng for Residue {
    fn times(&self, other: &Self) -> Self {
        self.zip(other, |a, b, modulus| match modulus {
            Some(n) => (a as u128 * b as u128 % u128::from(n)) as i128,
            None => a.times(&b),
        })
    }
}

impl Ring for Residue {
    fn one() -> Self {
        Self { value: 1, modulus: None }
    }
    /// If s·a + t·n = 1, then s is the inverse of a.
    fn inverse(&self) -> Result<Self> {
        match self.value.extended_gcd(&self.modulus.unwrap_or(0).into()) {
            (1, s, _) => Ok(self.zip(self, |_, _, _| s)),
            _ if self.is_zero() => Err(Error::DivisionByZero),
            _ => Err(Error::NotInvertible),
        }
    }
    fn __facts() -> Facts {
        Facts { commutative: true, ..Facts::NONE }
    }
}

tyalg::impl_field!(Residue);
