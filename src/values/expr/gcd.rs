//! The greatest common divisor of polynomials in several variables.

use super::Exact;
use super::multivariate::{Monomial, Multi};
use crate::values::numbers::meter::Meter;
use crate::values::{
    AbelianGroup, Error, EuclideanDomain, Mod, Polynomial, Rational, Result, Ring,
};
use alloc::collections::BTreeSet;

/// The most variables that the recursion passes through.
const DEPTH_LIMIT: usize = 200;

/// The monic gcd.
///
/// ```text
/// take a variable of both, and see each polynomial as one in it, over the other variables
/// gcd = gcd(contents) · (the last nonzero primitive part in Euclid's algorithm)
/// ```
pub fn gcd(a: &Multi, b: &Multi, meter: &Meter) -> Result<Multi> {
    gcd_at(0, a, b, meter)
}

fn gcd_at(depth: usize, a: &Multi, b: &Multi, meter: &Meter) -> Result<Multi> {
    if a.is_zero() || b.is_zero() || a == b {
        return monic(if a.is_zero() { b } else { a }, meter);
    }
    if a.is_constant() || b.is_constant() {
        return Ok(Multi::one());
    }
    meter.steps(a.0.len() + b.0.len(), 0)?;
    if a.0.len() == 1 || b.0.len() == 1 {
        let least = a.0.keys().chain(b.0.keys()).cloned().reduce(|m, n| m.zip(&n, u64::min));
        return Ok(Multi::term(least.unwrap_or_default(), Exact::one()));
    }
    if depth == DEPTH_LIMIT {
        return Err(Error::too_large("variables in a common factor", DEPTH_LIMIT as u64));
    }

    let variables =
        |p: &Multi| BTreeSet::from_iter(p.0.keys().flat_map(Monomial::powers).map(|power| power.0));
    let mut shared = &variables(a) & &variables(b);
    meter.steps(shared.len() * (a.0.len() + b.0.len()), 0)?;
    shared.retain(|&x| !is_surely_absent(x, a, b));
    let Some(x) = shared.into_iter().min_by_key(|&x| a.degree(x).min(b.degree(x))) else {
        return Ok(Multi::one());
    };

    // Where a matrix has been inverted, one is often a power of the determinant in the other.
    let (smaller, larger) = if a.0.len() <= b.0.len() { (a, b) } else { (b, a) };
    if larger.exact_div(smaller, meter)?.is_some() {
        return monic(smaller, meter);
    }

    let split = |p: &Multi| -> Result<(Multi, Multi)> {
        let content = p
            .coefficients(x)
            .values()
            .try_fold(Multi::default(), |g, c| gcd_at(depth + 1, &g, c, meter))?;
        let primitive =
            if p.is_zero() { p.clone() } else { monic(&p.cancel(&content, meter)?, meter)? };
        Ok((content, primitive))
    };
    let ((c, mut a), (d, mut b)) = (split(a)?, split(b)?);
    while !b.is_zero() {
        let (_, next) = split(&pseudo_remainder(x, a, &b, meter)?)?;
        (a, b) = (b, next);
    }
    a.times(&gcd_at(depth + 1, &c, &d, meter)?, meter)
}

fn monic(p: &Multi, meter: &Meter) -> Result<Multi> {
    p.times(&p.normalizer()?, meter)
}

/// The remainder in `x` of a multiple of `a`, chosen so that no coefficient is divided.
fn pseudo_remainder(x: usize, mut a: Multi, b: &Multi, meter: &Meter) -> Result<Multi> {
    let leading = |p: &Multi| p.coefficients(x).pop_last();
    let (n, lead) = leading(b).ok_or(Error::DivisionByZero)?;
    while let Some((m, top)) = leading(&a).filter(|top| top.0 >= n) {
        meter.steps(16 + a.0.len(), 0)?;
        let shift =
            top.times(&Multi::term(Monomial::power(x, m - n), Exact::one().negate()), meter)?;
        a = a.times(&lead, meter)?.plus(shift.times(b, meter)?, meter)?;
    }
    Ok(a)
}

crate::modulus!(P = prime 998_244_353);
/// A square root of −1 modulo P.
const I: u64 = 911_660_635;

/// Whether the gcd is proved not to involve `x`. Give the other variables values modulo a prime.
/// If a keeps its degree, so does every factor of it; then coprime images leave no room for x.
/// Most gcds are 1, and this finds that without the swell of Euclid's algorithm.
fn is_surely_absent(x: usize, a: &Multi, b: &Multi) -> bool {
    let reduce = |q: &Rational| {
        Mod::<P>::from_integer(q.numerator()).divide(&Mod::from_integer(q.denominator())).ok()
    };
    let point =
        |variable: usize| Mod::<P>::from(31_337).pow(variable as u64 + 2) + Mod::from(variable);
    let image = |p: &Multi| {
        let terms = p.0.iter().map(|(monomial, c)| {
            let others =
                monomial.powers().filter(|power| power.0 != x).map(|(v, n)| point(v).pow(n));
            Some((
                monomial.exponent(x),
                (reduce(&c.re)? + reduce(&c.im)? * Mod::from(I)) * Mod::product(others),
            ))
        });
        let image = Polynomial::from_terms(terms.collect::<Option<alloc::vec::Vec<_>>>()?);
        (image.degree() == Some(p.degree(x)) && p.degree(x) <= 200).then_some(image)
    };
    image(a).zip(image(b)).is_some_and(|(a, b)| a.gcd(&b).is_one())
}
