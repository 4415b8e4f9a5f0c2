//! Determinants and Cramer's numerators modulo many primes, put together by the Chinese
//! remainder theorem.

use super::System;
use super::lu::Lu;
use super::prime::{Prime, primes, primes_for};
use crate::values::{AbelianGroup, Integer};
use alloc::{vec, vec::Vec};
use dashu_int::ops::RemEuclid;
use dashu_int::{IBig, UBig};

/// Integers known modulo a product of primes.
#[derive(Clone)]
pub struct Remainders {
    values: Vec<UBig>,
    modulus: UBig,
}

impl Remainders {
    pub fn new(count: usize) -> Self {
        Self { values: vec![UBig::ZERO; count], modulus: UBig::ONE }
    }

    /// Takes in their residues modulo one more prime.
    pub fn learn(&mut self, p: Prime, residues: &[u64]) {
        let inverse = p.inverse(&self.modulus % p.0);
        for (value, &residue) in self.values.iter_mut().zip(residues) {
            *value += &self.modulus * p.times(p.minus(residue, &*value % p.0), inverse);
        }
        self.modulus *= p.0;
    }

    pub fn finish(self) -> Vec<Integer> {
        self.values.into_iter().map(|x| nearest_zero(x, &self.modulus)).collect()
    }
}

/// Of the integers with the remainder `x`, the one nearest to zero.
pub fn nearest_zero(x: UBig, modulus: &UBig) -> Integer {
    let below = modulus - &x;
    Integer(if below < x { -IBig::from(below) } else { x.into() })
}

/// The determinant and the numerators, all of which are below 2^`bits`; only a zero if the matrix
/// is singular.
pub fn cramer(system: &System, bits: usize) -> Vec<Integer> {
    let System { n, width, ref entries, .. } = *system;
    let by_columns = (0..width).flat_map(|j| entries[j..].iter().step_by(width));
    let small = Vec::from_iter(by_columns.map(|x| i32::try_from(x).ok()));
    let (mut residues, mut x) = (vec![0; 1 + n * (width - n)], vec![0; n]);
    let mut results = Remainders::new(residues.len());
    // The modulus must pass twice the bound.
    let (enough, mut lucky, mut unlucky) = (primes_for(bits + 1), 0, 0);
    for p in primes() {
        let entry = |i: usize, j: usize| match small[j * n + i] {
            Some(small) => p.residue(small.into()),
            None => large_residue(p, &entries[i * width + j]),
        };
        let Some(lu) = Lu::new(p, n, entry) else {
            // A determinant that so many primes divide is zero.
            unlucky += 1;
            if unlucky == enough {
                return vec![Integer::zero()];
            }
            continue;
        };
        residues[0] = lu.determinant;
        for j in n..width {
            lu.solve(|i| entry(i, j), &mut x);
            (0..n).for_each(|i| {
                residues[1 + i * (width - n) + j - n] = p.times(x[i], lu.determinant)
            });
        }
        results.learn(p, &residues);
        lucky += 1;
        if lucky == enough {
            break;
        }
    }
    results.finish()
}

pub fn residue(p: Prime, n: &Integer) -> u64 {
    i32::try_from(n).map_or_else(|_| large_residue(p, n), |small| p.residue(small.into()))
}

fn large_residue(p: Prime, n: &Integer) -> u64 {
    u64::try_from((&n.0).rem_euclid(IBig::from(p.0))).expect("a remainder is below the prime")
}
