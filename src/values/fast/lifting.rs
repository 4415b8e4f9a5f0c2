//! Large systems with small entries, by Dixon's lifting.
//!
//! One decomposition modulo p gives the solution's digits in base p, at n² steps a digit. The
//! denominator of one unknown is then most of the determinant, and a few primes give the rest.

use super::System;
use super::lu::Lu;
use super::modular::{Remainders, nearest_zero};
use super::prime::{Prime, primes, primes_for};
use super::word::divider;
use crate::values::Integer;
use alloc::{vec, vec::Vec};
use dashu_int::ops::{BitTest, DivRem, RemEuclid};
use dashu_int::{IBig, UBig};

/// With fewer rows than this, a decomposition for each prime is as quick.
const LEAST_ROWS: usize = 48;

/// The determinant and the numerators, all of which are below 2^`bits`. It declines a matrix that
/// is singular modulo the first prime, and more than one right side.
pub fn cramer(system: &System, bits: usize) -> Option<Vec<Integer>> {
    let System { n, width, ref entries, .. } = *system;
    if n < LEAST_ROWS || width > n + 1 {
        return None;
    }
    let a = entries.iter().map(|x| i32::try_from(x).ok()).collect::<Option<Vec<_>>>()?;
    let decompose = |p: Prime| Lu::new(p, n, |i, j| p.residue(a[i * width + j].into()));
    let p = primes().next()?;
    let lu = decompose(p)?;

    // With no right side, take (1, 0, …): its numerators are minors, so the bound holds for them.
    let b = (0..n).map(|i| if width > n { a[i * width + n].into() } else { i64::from(i == 0) });
    let (long, short) = (primes_for(2 * bits + 1), primes_for(bits + 1));
    let digits = lift(&a, &lu, p, b.collect(), long);
    let unknown = |i: usize, length: usize| {
        digits.chunks(n).take(length).rev().fold(UBig::ZERO, |x, digit| x * p.0 + digit[i])
    };
    let divisor = denominator(unknown(0, long), UBig::from(p.0).pow(long), bits);

    let mut rest = Remainders::new(1);
    let usable = primes().filter(|q| &divisor % q.0 != 0);
    for q in usable.take(primes_for(bits + 2 - divisor.bit_len())) {
        let determinant =
            if q.0 == p.0 { lu.determinant } else { decompose(q).map_or(0, |lu| lu.determinant) };
        rest.learn(q, &[q.times(determinant, q.inverse(&divisor % q.0))]);
    }
    let mut results = vec![Integer(rest.finish().pop()?.0 * divisor)];
    if width > n {
        let modulus = UBig::from(p.0).pow(short);
        let determinant = (&results[0].0).rem_euclid(IBig::from(modulus.clone()));
        let numerator = |i| nearest_zero(unknown(i, short) * &determinant % &modulus, &modulus);
        results.extend((0..n).map(numerator));
    }
    Some(results)
}

/// The lowest `length` digits of the x with a·x = b: every unknown's first, then every second.
fn lift(a: &[i32], lu: &Lu, p: Prime, mut b: Vec<i64>, length: usize) -> Vec<u64> {
    let n = b.len();
    // The next b is (b − a·digit)/p, which is whole and within (n + 1)·2³¹. So the
    // difference is needed only modulo 2⁶⁴.
    let divide = divider(p.0 as i64);
    let mut digits = vec![0; n * length];
    for digit in digits.chunks_mut(n) {
        lu.solve(|i| p.residue(b[i]), digit);
        for (b, row) in b.iter_mut().zip(a.chunks(a.len() / n)) {
            let terms = row.iter().zip(&*digit).map(|(&a, &x)| i64::from(a).wrapping_mul(x as i64));
            *b = divide(terms.fold(*b, i64::wrapping_sub).into());
        }
    }
    digits
}

/// The denominator of the fraction congruent to `x` whose parts are below 2^`bits`. Euclid's
/// algorithm passes it on the way, provided that the modulus is at least 2^(2·`bits` + 1).
fn denominator(x: UBig, modulus: UBig, bits: usize) -> UBig {
    let (mut r, mut t) = ((modulus, x), (UBig::ZERO, UBig::ONE));
    while r.1.bit_len() > bits {
        let (quotient, remainder) = r.0.div_rem(&r.1);
        let next = t.0 + quotient * &t.1;
        (r, t) = ((r.1, remainder), (t.1, next));
    }
    t.1
}
