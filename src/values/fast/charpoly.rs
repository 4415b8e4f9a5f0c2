//! The characteristic polynomial modulo many primes, from Hessenberg's form.

use super::modular::{Remainders, residue};
use super::prime::{Prime, primes, primes_for};
use crate::values::Integer;
use alloc::{vec, vec::Vec};

/// The coefficients for the n×n matrix, the constant first. Each is below 2^`bits`.
pub fn coefficients(entries: &[Integer], n: usize, bits: usize) -> Vec<Integer> {
    let mut found = Remainders::new(n + 1);
    for p in primes().take(primes_for(bits + 1)) {
        let mut rows = Vec::from_iter(
            entries.chunks(n).map(|row| Vec::from_iter(row.iter().map(|x| residue(p, x)))),
        );
        hessenberg(p, &mut rows);
        found.learn(p, &expand(p, &rows));
    }
    found.finish()
}

/// A similar matrix with only zeros below its subdiagonal.
fn hessenberg(p: Prime, rows: &mut [Vec<u64>]) {
    let n = rows.len();
    for k in 1..n {
        let Some(pivot) = (k..n).find(|&i| rows[i][k - 1] != 0) else { continue };
        rows.swap(k, pivot);
        rows.iter_mut().for_each(|row| row.swap(k, pivot));
        let (upper, lower) = rows.split_at_mut(k + 1);
        let (inverse, mut factors) = (p.inverse(upper[k][k - 1]), vec![1]);
        for row in lower {
            let factor = p.times(row[k - 1], inverse);
            p.subtract_multiple(&mut row[k - 1..], factor, &upper[k][k - 1..]);
            factors.push(factor);
        }
        // The inverse operations, on the columns.
        rows.iter_mut().for_each(|row| row[k] = p.dot(&row[k..], &factors));
    }
}

/// The polynomial of each leading block, expanded along its last column.
fn expand(p: Prime, rows: &[Vec<u64>]) -> Vec<u64> {
    let mut blocks = vec![vec![1]];
    for k in 0..rows.len() {
        let (mut next, mut subdiagonal) = ([&[0], &blocks[k][..]].concat(), 1);
        for i in (0..=k).rev() {
            p.subtract_multiple(&mut next, p.times(subdiagonal, rows[i][k]), &blocks[i]);
            subdiagonal = p.times(subdiagonal, rows[i][i.saturating_sub(1)]);
        }
        blocks.push(next);
    }
    blocks.swap_remove(rows.len())
}
