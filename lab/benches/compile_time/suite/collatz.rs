//! The longest Collatz sequence below 100

use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
mod collatz {
    fn steps(mut n: u64) -> u64 {
        let mut steps = 0;
        while n != 1 {
            n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 };
            steps += 1;
        }
        steps
    }

    pub fn longest(limit: u64) -> Option<u64> {
        (1..limit).max_by_key(|&n| steps(n))
    }
}

assert_type_eq!(collatz::Longest<nat!(100)>, Just<nat!(97)>);

fn main() {}
