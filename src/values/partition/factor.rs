//! A number is the multiset of its primes: divisors are sub-multisets, factorizations partitions.

use super::Multiset;
use crate::values::rings::prime;
use crate::values::{Error, Integer, Result};
use alloc::vec::Vec;

/// The primes of `n` in ascending order, each as often as it divides.
pub fn prime_factors(n: u64) -> Result<Multiset<u64>> {
    if n == 0 { Err(Error::FactoringZero) } else { Ok(Multiset::new(prime::factors(n))) }
}

/// The divisors of `n`, with the power of the least prime changing fastest: for 12 they are
/// 1, 2, 4, 3, 6, 12. Ascending order would need them all in memory.
pub fn divisors(n: u64) -> Result<impl Iterator<Item = u64>> {
    Ok(prime_factors(n)?.sub_multisets().map(|primes| primes.into_iter().product()))
}

/// The ways to write `n` as a product of numbers above 1, each with its factors in ascending order.
pub fn factorizations(n: u64) -> Result<impl Iterator<Item = Vec<u64>>> {
    Ok(prime_factors(n)?.partitions().map(|parts| {
        let mut factors: Vec<u64> =
            parts.into_iter().map(|primes| primes.into_iter().product()).collect();
        factors.sort_unstable();
        factors
    }))
}

/// How many [`divisors`] there are.
pub fn count_divisors(n: u64) -> Result<Integer> {
    Ok(prime_factors(n)?.count_sub_multisets())
}

/// How many [`factorizations`] there are, with the limit of
/// [`count_vector_partitions`](super::count_vector_partitions).
pub fn count_factorizations(n: u64) -> Result<Integer> {
    prime_factors(n)?.count_partitions()
}
