//! Determinants and Cramer's numerators modulo many primes, put together by the Chinese
//! remainder theorem.

use super::System;
use crate::values::{AbelianGroup, Integer};
use alloc::{vec, vec::Vec};
use dashu_int::ops::RemEuclid;
use dashu_int::{IBig, UBig};

const BITS: u32 = 60;

/// The first primes below 2⁶⁰, as their distances from it.
const GAPS: [u64; 32] = [
    93, 107, 173, 179, 257, 279, 369, 395, 399, 453, 557, 579, 629, 669, 695, 707, 717, 725, 753,
    777, 797, 879, 933, 983, 999, 1127, 1137, 1187, 1199, 1293, 1319, 1329,
];

/// A prime just below 2⁶⁰. Then 2⁶⁰ is congruent to the small gap, so reducing needs no division,
/// and 256 products add up in 128 bits before they need reducing at all.
#[derive(Clone, Copy)]
struct Prime(u64);

fn primes() -> impl Iterator<Item = Prime> {
    let later = (GAPS[GAPS.len() - 1] + 2..)
        .step_by(2)
        .filter(|gap| machine_prime::is_prime((1 << BITS) - gap));
    GAPS.into_iter().chain(later).map(|gap| Prime((1 << BITS) - gap))
}

impl Prime {
    /// Two folds are enough while the gap is below 2²⁵, which holds for 800,000 primes.
    #[inline(always)]
    fn reduce(self, x: u128) -> u64 {
        let (gap, mask) = ((1 << BITS) - self.0, (1 << BITS) - 1);
        let x = (x >> BITS) * u128::from(gap) + u128::from(x as u64 & mask);
        let x = (x >> BITS) as u64 * gap + (x as u64 & mask);
        x.min(x.wrapping_sub(self.0))
    }

    #[inline(always)]
    fn times(self, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(a) * u128::from(b))
    }

    #[inline(always)]
    fn minus(self, a: u64, b: u64) -> u64 {
        a.wrapping_sub(b).min(a.wrapping_sub(b).wrapping_add(self.0))
    }

    #[inline(always)]
    fn dot(self, u: &[u64], v: &[u64]) -> u64 {
        let sum = |u: &[u64], v: &[u64]| {
            u.iter().zip(v).map(|(&a, &b)| u128::from(a) * u128::from(b)).sum::<u128>()
        };
        if u.len() < 256 {
            return self.reduce(sum(u, v));
        }
        u.chunks(255)
            .zip(v.chunks(255))
            .fold(0, |so_far, (u, v)| self.reduce(u128::from(so_far) + sum(u, v)))
    }

    fn inverse(self, a: u64) -> u64 {
        let (mut r, mut s) = ((self.0, a), (0_i64, 1_i64));
        while r.1 > 1 {
            (r, s) = ((r.1, r.0 % r.1), (s.1, s.0 - (r.0 / r.1) as i64 * s.1));
        }
        s.1.rem_euclid(self.0 as i64) as u64
    }

    /// The residue of `n`, which is `small` if that fits.
    #[inline(always)]
    fn residue(self, small: Option<i32>, n: &Integer) -> u64 {
        match small {
            Some(small) => self.minus(small.max(0) as u64, u64::from(small.min(0).unsigned_abs())),
            None => u64::try_from((&n.0).rem_euclid(IBig::from(self.0)))
                .expect("a remainder is below the prime"),
        }
    }

    /// The determinant, then each numerator; `None` if the matrix is singular modulo this prime.
    ///
    /// It is an LU decomposition by columns, in which each entry is one dot product.
    fn cramer(self, system: &System, small: &[Option<i32>]) -> Option<Vec<u64>> {
        let System { n, width, .. } = *system;
        let (mut lu, mut order) = (vec![0; n * n], Vec::from_iter(0..n));
        let (mut inverses, mut column) = (vec![0; n], vec![0; n]);
        let mut results = vec![1; 1 + n * (width - n)];
        for j in 0..width {
            for i in 0..n {
                let known = i.min(j);
                let entry =
                    self.residue(small[j * n + order[i]], &system.entries[order[i] * width + j]);
                column[i] = self.minus(entry, self.dot(&lu[i * n..][..known], &column[..known]));
            }
            if j >= n {
                for i in (0..n).rev() {
                    let rest =
                        self.minus(column[i], self.dot(&lu[i * n..][i + 1..n], &column[i + 1..]));
                    column[i] = self.times(rest, inverses[i]);
                    results[1 + i * (width - n) + j - n] = self.times(column[i], results[0]);
                }
                continue;
            }
            let pivot = (j..n).find(|&i| column[i] != 0)?;
            if pivot != j {
                (0..j).for_each(|k| lu.swap(j * n + k, pivot * n + k));
                order.swap(j, pivot);
                column.swap(j, pivot);
                results[0] = self.minus(0, results[0]);
            }
            (results[0], inverses[j]) =
                (self.times(results[0], column[j]), self.inverse(column[j]));
            (0..n).for_each(|i| {
                lu[i * n + j] = if i > j { self.times(column[i], inverses[j]) } else { column[i] }
            });
        }
        Some(results)
    }
}

/// The determinant and the numerators, all of which are below 2^`bits`; only a zero if the matrix
/// is singular.
pub fn cramer(system: &System, bits: usize) -> Vec<Integer> {
    let mut values = vec![UBig::ZERO; 1 + system.n * (system.width - system.n)];
    let (mut modulus, mut lucky, mut unlucky) = (UBig::ONE, 0, 0);
    let by_columns =
        (0..system.width).flat_map(|j| system.entries[j..].iter().step_by(system.width));
    let small = Vec::from_iter(by_columns.map(|n| i32::try_from(n).ok()));
    // Each prime is above 2^59.99, and the modulus must pass twice the bound.
    let enough = (bits + 1) * 100 / 5999 + 1;
    for p in primes() {
        let Some(residues) = p.cramer(system, &small) else {
            // A determinant that so many primes divide is zero.
            unlucky += 1;
            if unlucky == enough {
                return vec![Integer::zero()];
            }
            continue;
        };
        let inverse = p.inverse(&modulus % p.0);
        for (value, residue) in values.iter_mut().zip(residues) {
            *value += &modulus * p.times(p.minus(residue, &*value % p.0), inverse);
        }
        modulus *= p.0;
        lucky += 1;
        if lucky == enough {
            break;
        }
    }
    let half = &modulus >> 1;
    values
        .into_iter()
        .map(|x| Integer(if x > half { -IBig::from(&modulus - x) } else { x.into() }))
        .collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_table_lists_the_primes_below_two_to_the_sixty() {
        let found = (1..).map(|gap| (1 << 60) - gap).filter(|&n| machine_prime::is_prime(n));
        assert!(super::primes().map(|p| p.0).take(40).eq(found.take(40)));
    }
}
