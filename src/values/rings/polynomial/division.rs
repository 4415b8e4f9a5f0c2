//! Dividing polynomials: with remainder over a field, and exactly over a domain.

use super::Polynomial;
use crate::values::kernel::error::or_panic;
use crate::values::numbers::wide::{
    is_bounded, is_word_fraction, narrow, try_narrow, whole, widen,
};
use crate::values::rings::fraction::cancel;
use crate::values::{
    AbelianGroup, Error, EuclideanDomain, Field, Integer, IntegralDomain, Result, Rng, fast,
};
use alloc::{collections::BTreeMap, vec::Vec};

/// The most terms in a quotient: a small dividend can have an enormous one.
const QUOTIENT_LIMIT: usize = 1 << 21;

impl<R: IntegralDomain> Polynomial<R> {
    /// Long division, which stops early at a coefficient that the divisor's does not divide.
    fn long_division(&self, divisor: &Self) -> Result<(Self, Self)> {
        let ((n, lead), lower) = divisor.terms.split_last().ok_or(Error::DivisionByZero)?;
        let mut remainder: BTreeMap<u64, R> = self.terms.iter().cloned().collect();
        let mut quotient = Vec::new();
        while let Some(top) = remainder.last_entry().filter(|top| top.key() >= n) {
            let Some(c) = top.get().exact_div(lead) else { break };
            let shift = top.remove_entry().0 - n;
            if c.is_zero() {
                continue;
            }
            for (degree, b) in lower {
                let a = remainder.entry(degree + shift).or_insert_with(R::zero);
                *a = a.minus(&c.times(b));
            }
            quotient.push((shift, c));
            if quotient.len() > QUOTIENT_LIMIT {
                return Err(Error::too_large("terms in a quotient", QUOTIENT_LIMIT as u64));
            }
        }
        Ok((Self::ascending(quotient.into_iter().rev()), Self::ascending(remainder)))
    }

    /// The gcd of the coefficients, and the canonical polynomial that is left without it.
    fn content_and_primitive(&self) -> Option<(R, Self)> {
        let mut content = R::zero().try_gcd(&R::zero())?;
        for (_, c) in self.terms() {
            content = if content.is_one() { content } else { content.try_gcd(c)? };
        }
        let primitive = self.map(|c| cancel(c, &content)).normalize();
        Some((content, primitive))
    }

    /// The remainder of a constant multiple of self, chosen so that no coefficient is divided.
    fn pseudo_remainder(&self, divisor: &Self) -> Self {
        let mut remainder = or_panic(self.long_division(divisor)).1;
        while let Some(lead) = divisor.leading().filter(|_| remainder.degree() >= divisor.degree())
        {
            remainder = or_panic(remainder.map(|c| c.times(lead)).long_division(divisor)).1;
        }
        remainder
    }
}

impl<R: IntegralDomain> IntegralDomain for Polynomial<R> {
    fn exact_div(&self, divisor: &Self) -> Option<Self> {
        if divisor.is_zero() {
            return None;
        }
        if is_bounded::<R>() {
            let quotient = self.map(widen).exact_div(&divisor.map(widen))?;
            let terms = quotient.terms().map(|(degree, c)| Some((degree, try_narrow(c)?)));
            return terms.collect::<Option<Vec<_>>>().map(Self::ascending);
        }
        let (quotient, remainder) = or_panic(self.long_division(divisor));
        remainder.is_zero().then_some(quotient)
    }

    /// By Gauss's lemma: the gcd of the contents, times Euclid's algorithm on primitive parts.
    fn try_gcd(&self, other: &Self) -> Option<Self> {
        if is_word_fraction::<R>() {
            return Some(self.map(widen).gcd(&other.map(widen)).map(narrow));
        } else if is_bounded::<R>() {
            return Some(self.map(whole).try_gcd(&other.map(whole))?.map(R::from_integer));
        }
        let ((c, mut a), (d, mut b)) =
            (self.content_and_primitive()?, other.content_and_primitive()?);
        if let Some(found) = fast::primitive_gcd(&a, &b) {
            (a, b) = (found, Self::zero());
        }
        while !b.is_zero() {
            let (_, next) = a.pseudo_remainder(&b).content_and_primitive()?;
            (a, b) = (b, next);
        }
        Some(a.times(&c.try_gcd(&d)?.into()).normalize())
    }

    fn normalizer(&self) -> Self {
        self.leading().map_or_else(R::one, R::normalizer).into()
    }
}

/// A quotient of more than 2²¹ terms is an error, and makes a gcd panic.
impl<R: Field> EuclideanDomain for Polynomial<R> {
    fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        if is_bounded::<R>() {
            let (quotient, remainder) = self.map(widen).div_rem(&divisor.map(widen))?;
            return Ok((quotient.map(narrow), remainder.map(narrow)));
        }
        self.long_division(divisor)
    }

    fn size(&self) -> Integer {
        self.degree().map_or_else(Integer::zero, |degree| (u128::from(degree) + 1).into())
    }

    /// Making each remainder monic keeps fractions small.
    ///
    /// With float coefficients, only a remainder of exactly zero ends the algorithm. So a gcd of
    /// higher degree shows a common factor, to within rounding, but a gcd of 1 shows nothing: one
    /// rounding hides a factor. Use [`Rational`](crate::values::Rational) to be sure.
    fn gcd(&self, other: &Self) -> Self {
        if is_bounded::<R>() {
            return self.map(widen).gcd(&other.map(widen)).map(narrow);
        } else if let Some(found) = fast::primitive_gcd(self, other) {
            return found.normalize();
        }
        let (mut a, mut b) = (self.normalize(), other.normalize());
        while !b.is_zero() {
            let next = or_panic(a.div_rem(&b)).1.normalize();
            (a, b) = (b, next);
        }
        a
    }
}
