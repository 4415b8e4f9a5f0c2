//! The gcd of two polynomials modulo primes, checked by dividing in integers.

use super::modular::{Remainders, residue};
use super::prime::{Prime, primes};
use super::{quotient, whole};
use crate::values::kernel::hints::Hints;
use crate::values::{AbelianGroup, EuclideanDomain, Integer, Polynomial, Ring};
use alloc::{vec, vec::Vec};

/// The degrees at which it pays. Past them a polynomial is sparse, or too long for any way.
const DEGREES: core::ops::RangeInclusive<u64> = 3..=20_000;

/// The gcd with whole coefficients that share no factor, up to its sign.
pub fn primitive<T: Ring>(a: &Polynomial<T>, b: &Polynomial<T>) -> Option<Polynomial<T>> {
    let is_dense = |p: &Polynomial<T>| {
        p.degree().is_some_and(|n| DEGREES.contains(&n) && n / 64 <= p.terms().count() as u64)
    };
    a.leading().filter(|_| is_dense(a) && is_dense(b))?.to_ratio()?;
    let [a, b] = [a, b]
        .map(|p| whole(&Vec::from_iter(p.coefficients())).map(|(row, _)| without_content(row)));
    let found = of_whole(&a?, &b?)?;
    found
        .iter()
        .map(|c| quotient(c, &Integer::one()))
        .collect::<Option<Vec<T>>>()
        .map(Polynomial::new)
}

fn without_content(coefficients: Vec<Integer>) -> Vec<Integer> {
    let shared = |content: Integer, c| if content.is_one() { content } else { content.gcd(c) };
    let content = coefficients.iter().fold(Integer::zero(), shared);
    if content.is_one() {
        coefficients
    } else {
        coefficients.iter().map(|c| c / &content).collect()
    }
}

/// The gcd's leading coefficient divides both of theirs, so each image is scaled to their gcd.
/// Modulo an unlucky prime the degree is too high, and never too low.
fn of_whole(a: &[Integer], b: &[Integer]) -> Option<Vec<Integer>> {
    let lead = a.last()?.gcd(b.last()?);
    let (mut found, mut before) = (Remainders::new(0), Vec::new());
    for p in primes().filter(|&p| residue(p, &lead) != 0) {
        let image = euclid(p, [a, b].map(|f| f.iter().map(|c| residue(p, c)).collect()));
        if image.len() == 1 {
            return Some(vec![Integer::one()]);
        } else if before.is_empty() || image.len() < before.len() {
            found = Remainders::new(image.len());
        } else if image.len() > before.len() {
            continue;
        }
        let scale = p.times(residue(p, &lead), p.inverse(*image.last()?));
        found.learn(p, &Vec::from_iter(image.iter().map(|&c| p.times(c, scale))));
        // Dividing is tried once the coefficients stop changing, or are far below the modulus.
        let now = found.clone().finish();
        if now == before || now.iter().all(|c| c.bits() < 45) {
            let candidate = without_content(now.clone());
            if divides(&candidate, a) && divides(&candidate, b) {
                return Some(candidate);
            }
        }
        before = now;
    }
    None
}

fn euclid(p: Prime, [mut a, mut b]: [Vec<u64>; 2]) -> Vec<u64> {
    let trim = |f: &mut Vec<u64>| f.truncate(f.iter().rposition(|&c| c != 0).map_or(0, |k| k + 1));
    trim(&mut a);
    trim(&mut b);
    while let Some(&lead) = b.last() {
        let inverse = p.inverse(lead);
        while let Some(shift) = a.len().checked_sub(b.len()) {
            let factor = p.times(a[a.len() - 1], inverse);
            p.subtract_multiple(&mut a[shift..], factor, &b);
            trim(&mut a);
        }
        (a, b) = (b, a);
    }
    a
}

/// The same as [`divides`], unless a number passes 64 bits.
fn divides_in_words(divisor: &[Integer], dividend: &[Integer]) -> Option<bool> {
    let words = |p: &[Integer]| p.iter().map(|c| i64::try_from(c).ok()).collect::<Option<Vec<_>>>();
    let (divisor, mut rest) = (words(divisor)?, words(dividend)?);
    for shift in (0..(rest.len() + 1).saturating_sub(divisor.len())).rev() {
        let factor = rest[shift + divisor.len() - 1].checked_div(*divisor.last()?)?;
        for (x, y) in rest[shift..].iter_mut().zip(&divisor) {
            *x = x.checked_sub(factor.checked_mul(*y)?)?;
        }
    }
    Some(rest.iter().all(|&c| c == 0))
}

fn divides(divisor: &[Integer], dividend: &[Integer]) -> bool {
    if let Some(answer) = divides_in_words(divisor, dividend) {
        return answer;
    }
    let (mut rest, lead) = (dividend.to_vec(), &divisor[divisor.len() - 1]);
    for shift in (0..(dividend.len() + 1).saturating_sub(divisor.len())).rev() {
        let top = &rest[shift + divisor.len() - 1];
        let Some((factor, _)) = top.div_rem(lead).ok().filter(|(_, left)| left.is_zero()) else {
            return false;
        };
        rest[shift..].iter_mut().zip(divisor).for_each(|(x, y)| *x -= &factor * y);
    }
    rest.iter().all(Integer::is_zero)
}
