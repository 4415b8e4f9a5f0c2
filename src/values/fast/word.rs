//! Bareiss's elimination in machine words, for a system whose minors all fit one.

use super::System;
use crate::values::{AbelianGroup, Integer};
use alloc::{vec, vec::Vec};

/// Exact division by `divisor`, for a quotient that fits: shift its twos out, and multiply by the
/// inverse of its odd part modulo 2⁶⁴.
pub fn divider(divisor: i64) -> impl Fn(i128) -> i64 {
    let twos = divisor.trailing_zeros();
    let odd = divisor >> twos;
    // An odd number is its own inverse to 3 bits, and each of Newton's steps doubles them.
    let inverse = (0..5).fold(odd, |x, _| x.wrapping_mul(2_i64.wrapping_sub(odd.wrapping_mul(x))));
    move |dividend| ((dividend >> (twos & 63)) as i64).wrapping_mul(inverse)
}

/// The determinant, and then, unless it is zero, the numerators.
pub fn cramer(system: &System) -> Vec<Integer> {
    let System { n, width, .. } = *system;
    let word = |x| i64::try_from(x).expect("an entry is a minor");
    let (mut a, mut previous, mut sign) = (Vec::from_iter(system.entries.iter().map(word)), 1, 1);
    for k in 0..n {
        let Some(pivot) = (k..n).find(|i| a[i * width + k] != 0) else {
            return vec![Integer::zero()];
        };
        if pivot != k {
            (k..width).for_each(|j| a.swap(k * width + j, pivot * width + j));
            sign = -sign;
        }
        let (before, rest) = a.split_at_mut(k * width);
        let (pivot_row, after) = rest.split_at_mut(width);
        let (p, divide) = (i128::from(pivot_row[k]), divider(previous));
        // Clearing above the pivot too leaves the numerators in the last columns.
        let above = before.chunks_exact_mut(width).take(if width > n { n } else { 0 });
        for row in above.chain(after.chunks_exact_mut(width)) {
            let h = i128::from(row[k]);
            row[k + 1..]
                .iter_mut()
                .zip(&pivot_row[k + 1..])
                .for_each(|(x, &y)| *x = divide(p * i128::from(*x) - h * i128::from(y)));
        }
        previous = pivot_row[k];
    }
    let numerators = a.chunks_exact(width).flat_map(|row| &row[n..]);
    [&previous].into_iter().chain(numerators).map(|x| (sign * x).into()).collect()
}
