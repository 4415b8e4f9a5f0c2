//! Gram and Schmidt's vectors modulo many primes.
//!
//! If Dₖ is the Gram determinant of the first k rows, then Dₖ times the next vector is whole.

use super::System;
use super::modular::{Remainders, residue};
use super::prime::{Prime, primes, primes_for};
use crate::values::Integer;
use alloc::vec::Vec;

/// For each row, its numerators and then their denominator. The rows must be independent.
pub fn vectors(system: &System) -> Vec<Vec<Integer>> {
    // A vector is no longer than its row, and Dₖ is at most the product of the squared lengths.
    let leading = |n: usize| super::bound(&system.entries[..n * system.width], system.width);
    let needed = Vec::from_iter((1..=system.n).map(|n| primes_for(2 * leading(n) + 1)));
    let mut found = Vec::from_iter((0..system.n).map(|_| Remainders::new(system.width + 1)));
    let images = primes().filter_map(|p| Some((p, image(system, p)?)));
    for (count, (p, rows)) in images.take(needed[system.n - 1]).enumerate() {
        let wanting =
            found.iter_mut().zip(rows).zip(&needed).filter(|(_, needed)| count < **needed);
        wanting.for_each(|((known, row), _)| known.learn(p, &row));
    }
    found.into_iter().map(Remainders::finish).collect()
}

/// `None` if the prime divides a Gram determinant.
fn image(system: &System, p: Prime) -> Option<Vec<Vec<u64>>> {
    let (mut done, mut rows, mut gram) = (Vec::<(Vec<u64>, u64)>::new(), Vec::new(), 1);
    for row in system.entries.chunks(system.width) {
        let mut v = Vec::from_iter(row.iter().map(|x| residue(p, x)));
        for (u, inverse) in &done {
            let factor = p.times(p.dot(&v, u), *inverse);
            p.subtract_multiple(&mut v, factor, u);
        }
        let square = Some(p.dot(&v, &v)).filter(|&square| square != 0)?;
        rows.push(v.iter().map(|&x| p.times(x, gram)).chain([gram]).collect());
        gram = p.times(gram, square);
        done.push((v, p.inverse(square)));
    }
    Some(rows)
}
