//! Counting partitions by recurrences.

use super::vector::total;
use crate::values::{AbelianGroup, Error, Integer, Result, Ring};
use alloc::{vec, vec::Vec};

const INTEGER_LIMIT: usize = 50_000;
const SET_LIMIT: usize = 2_000;
const STEP_LIMIT: usize = 100_000_000;

fn at_most(n: usize, limit: usize, what: &'static str) -> Result<()> {
    if n <= limit { Ok(()) } else { Err(Error::too_large(what, limit as u64)) }
}

/// How many partitions `n` has, up to n = 50,000. By Euler's pentagonal numbers,
/// p(n) = p(n − 1) + p(n − 2) − p(n − 5) − p(n − 7) + …
pub fn count_partitions(n: usize) -> Result<Integer> {
    at_most(n, INTEGER_LIMIT, "the number whose partitions are counted")?;
    let mut p = vec![Integer::one()];
    for m in 1..=n {
        let pentagonal = (1..).flat_map(|k: usize| [k * (3 * k - 1) / 2, k * (3 * k + 1) / 2]);
        let terms = pentagonal.map_while(|g| m.checked_sub(g)).enumerate();
        p.push(terms.fold(
            Integer::zero(),
            |sum, (t, k)| if t % 4 < 2 { sum + &p[k] } else { sum - &p[k] },
        ));
    }
    Ok(p.swap_remove(n))
}

/// The Stirling numbers S(n, 0) to S(n, n), by S(n + 1, k) = k·S(n, k) + S(n, k − 1).
fn stirling(n: usize) -> Result<Vec<Integer>> {
    at_most(n, SET_LIMIT, "the set whose partitions are counted")?;
    let mut row = vec![Integer::one()];
    for size in 1..=n {
        row.push(Integer::zero());
        (1..=size).rev().for_each(|k| row[k] = &row[k] * Integer::from(k) + &row[k - 1]);
        row[0] = Integer::zero();
    }
    Ok(row)
}

/// How many partitions a set of `n` items has (the Bell number), up to n = 2,000.
pub fn count_set_partitions(n: usize) -> Result<Integer> {
    stirling(n).map(Integer::sum)
}

/// How many partitions a vector has. Unless it is an integer or a set, the table for this takes
/// Π (vₖ + 1)(vₖ + 2)/2 steps, and more than 10⁸ are refused.
pub fn count_vector_partitions(vector: &[usize]) -> Result<Integer> {
    let vector: Vec<usize> = vector.iter().copied().filter(|&n| n > 0).collect();
    match vector[..] {
        [n] => count_partitions(n),
        _ if vector.iter().all(|&n| n == 1) => count_set_partitions(vector.len()),
        _ => by_table(&vector, None),
    }
}

/// How many partitions of a vector have exactly `k` parts. The table takes `k` times as many steps.
pub fn count_vector_partitions_into(vector: &[usize], k: usize) -> Result<Integer> {
    let total = total(vector);
    match k {
        _ if k > total => Ok(Integer::zero()),
        _ if vector.iter().all(|&n| n <= 1) => Ok(stirling(total)?.swap_remove(k)),
        0 => Ok(Integer::zero()),
        _ => by_table(vector, Some(k)),
    }
}

/// Counts as one counts change: admit each possible part in turn, and for every total w add the
/// ways to make w to the ways to make w + part. Vectors are numbered in mixed radix.
fn by_table(vector: &[usize], exactly: Option<usize>) -> Result<Integer> {
    let triangle = |&n: &usize| n.saturating_add(1).saturating_mul(n.saturating_add(2)) / 2;
    let steps = vector.iter().map(triangle).fold(exactly.unwrap_or(1), usize::saturating_mul);
    at_most(steps, STEP_LIMIT, "steps to count partitions")?;

    // With a fixed number of parts there is a layer of the table for each number so far.
    let (layers, rise) = exactly.map_or((1, 0), |k| (k + 1, 1));
    let size: usize = vector.iter().map(|n| n + 1).product();
    let mut ways = vec![Integer::zero(); size * layers];
    ways[0] = Integer::one();
    for part in 1..size {
        let (mut totals, mut stride) = (vec![0], 1);
        for n in vector {
            let room = n - part / stride % (n + 1);
            totals = (0..=room)
                .flat_map(|digit| totals.iter().map(move |w| w + digit * stride))
                .collect();
            stride *= n + 1;
        }
        for (w, layer) in
            totals.into_iter().flat_map(|w| (rise..layers).map(move |layer| (w, layer)))
        {
            let target = (w + part) * layers + layer;
            ways[target] = &ways[target] + &ways[w * layers + layer - rise];
        }
    }
    Ok(ways.swap_remove(size * layers - 1))
}
