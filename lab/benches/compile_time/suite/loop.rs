//! Adding 10,000 numbers

use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn total(n: u64) -> u64 {
    let mut sum = 0;
    for k in 0..n {
        sum += k;
    }
    sum
}

assert_type_eq!(Total<nat!(10000)>, nat!(49995000));

fn main() {}
