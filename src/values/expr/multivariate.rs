//! Polynomials in any number of variables, with every step accounted for on a [`Meter`].

use super::Exact;
use crate::values::numbers::meter::{Meter, Weighed, Weight};
use crate::values::{AbelianGroup, Result, Ring, Rng};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::cmp::Reverse;

/// Powers of variables, which are numbered in the order of their names. The order of monomials
/// is that of a dictionary: x² > x·y > x > y > 1.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial(Vec<(Reverse<usize>, u64)>);

impl Monomial {
    pub fn power(variable: usize, exponent: u64) -> Self {
        Self((exponent > 0).then_some((Reverse(variable), exponent)).into_iter().collect())
    }

    /// (variable, exponent), in the order of the variables.
    pub fn powers(&self) -> impl Iterator<Item = (usize, u64)> + '_ {
        self.0.iter().map(|&(Reverse(variable), exponent)| (variable, exponent))
    }

    pub fn exponent(&self, variable: usize) -> u64 {
        self.0.binary_search_by_key(&variable, |power| power.0.0).map_or(0, |k| self.0[k].1)
    }

    /// The monomial whose exponents are `f` of those of the two.
    pub fn zip(&self, other: &Self, f: impl Fn(u64, u64) -> u64) -> Self {
        let mut powers = Vec::with_capacity(self.0.len() + other.0.len());
        let mut rest = other.0.iter().peekable();
        for &(variable, a) in &self.0 {
            while let Some(&(earlier, b)) = rest.next_if(|power| power.0 > variable) {
                powers.push((earlier, f(0, b)));
            }
            powers.push((
                variable,
                f(a, rest.next_if(|power| power.0 == variable).map_or(0, |power| power.1)),
            ));
        }
        powers.extend(rest.map(|&(later, b)| (later, f(0, b))));
        powers.retain(|power| power.1 > 0);
        Self(powers)
    }

    fn over(&self, other: &Self) -> Option<Self> {
        other.powers().all(|(v, n)| self.exponent(v) >= n).then(|| self.zip(other, |a, b| a - b))
    }
}

/// The nonzero terms of a polynomial.
#[derive(Clone, Default, PartialEq)]
pub struct Multi(pub BTreeMap<Monomial, Exact>);

impl Multi {
    pub fn term(monomial: Monomial, c: Exact) -> Self {
        Self((!c.is_zero()).then_some((monomial, c)).into_iter().collect())
    }

    pub fn constant(c: Exact) -> Self {
        Self::term(Monomial::default(), c)
    }

    pub fn one() -> Self {
        Self::constant(Exact::one())
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.0.last_key_value().is_none_or(|(monomial, _)| monomial.0.is_empty())
    }

    pub fn is_one(&self) -> bool {
        self.is_constant() && self.0.values().any(Exact::is_one)
    }

    pub fn degree(&self, variable: usize) -> u64 {
        self.0.keys().map(|monomial| monomial.exponent(variable)).max().unwrap_or(0)
    }

    /// The coefficient of each power of a variable that occurs.
    pub fn coefficients(&self, variable: usize) -> BTreeMap<u64, Self> {
        let mut coefficients = BTreeMap::<u64, Self>::new();
        for (monomial, c) in &self.0 {
            let rest = Monomial(
                monomial.0.iter().copied().filter(|power| power.0.0 != variable).collect(),
            );
            coefficients.entry(monomial.exponent(variable)).or_default().0.insert(rest, c.clone());
        }
        coefficients
    }

    /// A long monomial weighs as several terms.
    fn weight(&self) -> Weight {
        Weight::of(self.0.iter().map(|(monomial, c)| Weight {
            terms: 1 + monomial.0.len() as u64 / 8,
            degree: monomial.powers().map(|power| power.1).max().unwrap_or(0),
            ..c.weight()
        }))
    }

    #[cfg(feature = "cli")]
    pub fn conjugate(&self) -> Self {
        Self(self.0.iter().map(|(monomial, c)| (monomial.clone(), c.conjugate())).collect())
    }

    pub fn negate(mut self, meter: &Meter) -> Result<Self> {
        meter.steps(self.0.len() / 16, 0)?;
        self.0.values_mut().for_each(|c| *c = c.negate());
        Ok(self)
    }

    /// The smaller moves into the larger, so that a long sum takes time n·log n.
    pub fn plus(self, other: Self, meter: &Meter) -> Result<Self> {
        let (mut larger, smaller) =
            if self.0.len() < other.0.len() { (other, self) } else { (self, other) };
        smaller.0.into_iter().try_for_each(|(monomial, c)| larger.add_term(monomial, c, meter))?;
        Ok(larger)
    }

    fn add_term(&mut self, monomial: Monomial, c: Exact, meter: &Meter) -> Result<()> {
        let sum =
            self.0.remove(&monomial).map_or_else(|| Ok(c.clone()), |old| meter.plus(&old, &c))?;
        if !sum.is_zero() {
            self.0.insert(monomial, sum);
        }
        Ok(())
    }

    /// Adds c·monomial·other.
    fn add_multiple(
        &mut self,
        monomial: &Monomial,
        c: &Exact,
        other: &Self,
        meter: &Meter,
    ) -> Result<()> {
        other
            .0
            .iter()
            .try_for_each(|(m, d)| self.add_term(monomial.zip(m, |a, b| a + b), c.times(d), meter))
    }

    pub fn times(&self, other: &Self, meter: &Meter) -> Result<Self> {
        if self.is_one() || other.is_one() {
            return Ok(if self.is_one() { other } else { self }.clone());
        }
        meter.product(self.weight(), other.weight())?;
        let mut product = Self::default();
        self.0
            .iter()
            .try_for_each(|(monomial, c)| product.add_multiple(monomial, c, other, meter))?;
        Meter::fits(product.weight()).map(|()| product)
    }

    /// The quotient, if the division leaves no remainder.
    pub fn exact_div(&self, divisor: &Self, meter: &Meter) -> Result<Option<Self>> {
        let Some((lead, c)) = divisor.0.last_key_value() else { return Ok(None) };
        let (inverse, mut rest, mut quotient) = (c.inverse()?, self.clone(), Self::default());
        while let Some((monomial, c)) = rest.0.last_key_value() {
            let Some(monomial) = monomial.over(lead) else { return Ok(None) };
            let c = meter.times(c, &inverse)?;
            meter.steps(divisor.0.len(), c.weight().bits)?;
            rest.add_multiple(&monomial, &c.negate(), divisor, meter)?;
            quotient.0.insert(monomial, c);
        }
        Ok(Some(quotient))
    }

    /// The quotient by what is known to divide.
    pub fn cancel(&self, divisor: &Self, meter: &Meter) -> Result<Self> {
        if divisor.is_one() {
            return Ok(self.clone());
        }
        Ok(self.exact_div(divisor, meter)?.expect("a gcd divides its arguments"))
    }

    /// The constant that makes the leading coefficient 1.
    pub fn normalizer(&self) -> Result<Self> {
        self.0.last_key_value().map_or(Ok(Exact::one()), |(_, c)| c.inverse()).map(Self::constant)
    }
}
