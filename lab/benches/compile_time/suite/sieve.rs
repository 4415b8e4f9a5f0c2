//! A sieve to 300

use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn primes_below(limit: usize) -> usize {
    let (mut is_marked, mut count) = (vec![false; limit], 0);
    for n in 2..limit {
        if !is_marked[n] {
            count += 1;
            let mut multiple = n * n;
            while multiple < limit {
                is_marked[multiple] = true;
                multiple += n;
            }
        }
    }
    count
}

assert_type_eq!(PrimesBelow<nat!(300)>, nat!(62));

fn main() {}
