//! The compiler's steps through promoted functions. The course shows these traces.

use tyalg::trace::trace;
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote(trace)]
fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}

#[promote(trace)]
fn total(prices: &[u32], count: usize) -> u32 {
    let (mut sum, mut k) = (0, 0);
    while k < count {
        sum += prices[k];
        k += 1;
    }
    sum
}

/// The queens puzzle, in two ways. `placed` has the column of the queen in each row so far.
#[promote(trace)]
mod queens {
    fn is_safe(placed: &[usize], column: usize) -> bool {
        let mut above = placed.iter().rev().zip(1..);
        above.all(|(&other, rows)| other != column && other.abs_diff(column) != rows)
    }

    /// Fills the board, and only then looks at it.
    pub fn late(size: usize, placed: &[usize]) -> usize {
        if placed.len() == size {
            return (0..size).all(|row| is_safe(&placed[..row], placed[row])).into();
        }
        (0..size).map(|column| late(size, &[placed, &[column]].concat())).sum()
    }

    /// Looks at each queen as it is placed.
    pub fn early(size: usize, placed: &[usize]) -> usize {
        if placed.len() == size {
            return 1;
        }
        let safe = (0..size).filter(|&column| is_safe(placed, column));
        safe.map(|column| early(size, &[placed, &[column]].concat())).sum()
    }
}

fn main() {
    println!("{}\n", trace::<GcdFn, (nat!(12), nat!(18))>());
    println!("{}\n", trace::<TotalFn, (list![nat!(5), nat!(6)], nat!(3))>());
    assert_eq!((gcd(12, 18), total(&[5, 6], 2)), (6, 11));

    let late = trace::<queens::LateFn, (nat!(4), list![])>();
    let early = trace::<queens::EarlyFn, (nat!(4), list![])>();
    println!("{late}\n\n{early}");
    assert_eq!((late.calls("late"), early.calls("early")), (1 + 4 + 16 + 64 + 256, 17));
    assert_eq!((queens::late(4, &[]), queens::early(4, &[])), (2, 2));
}
