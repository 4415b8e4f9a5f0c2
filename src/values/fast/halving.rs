//! The gcd of very long integers, in about the time of a product times the logarithm of its length.
//!
//! The first half of Euclid's quotients depends only on the leading half of the digits. So they are
//! found from those, recursively, and applied to the whole numbers at once, as a matrix. Such a
//! matrix has determinant ±1 and keeps the gcd, so a quotient that is slightly off costs only time.

use dashu_int::ops::{BitTest, DivRem, Gcd};
use dashu_int::{IBig, Sign};

/// Below so many bits, dashu's quadratic gcd is the quicker.
const LONG: usize = 1 << 19;
/// Fewer leading bits than this are not worth a recursion.
const SHORT: usize = 96;

/// The gcd of two numbers that are not both zero.
pub fn gcd(a: &IBig, b: &IBig) -> IBig {
    gcd_past(LONG, a, b)
}

fn gcd_past(long: usize, a: &IBig, b: &IBig) -> IBig {
    if a.bit_len().min(b.bit_len()) <= long {
        return a.gcd(b).into();
    }
    let [a, b] = halve(a.clone(), b.clone()).map(|row| row.value);
    if b.is_zero() { a } else { gcd_past(long, &b, &(a % &b)) }
}

/// A number, as x·a + y·b.
struct Row {
    value: IBig,
    x: IBig,
    y: IBig,
}

/// Two combinations of a and b that have their gcd, the second with at most half their bits.
fn halve(a: IBig, b: IBig) -> [Row; 2] {
    let mut rows = ordered([
        Row { value: a, x: IBig::ONE, y: IBig::ZERO },
        Row { value: b, x: IBig::ZERO, y: IBig::ONE },
    ]);
    let goal = rows[0].value.bit_len() / 2;
    while rows[1].value.bit_len() > goal {
        let [long, short] = rows.each_ref().map(|row| row.value.bit_len());
        let leading = goal.min(2 * (long - goal));
        if leading >= SHORT && long - short < leading / 2 {
            let [a, b] = rows.each_ref().map(|row| &row.value >> (long - leading));
            let next = ordered(halve(a, b).map(|factors| combine(&factors, &rows)));
            if next[0].value < rows[0].value {
                rows = next;
            }
        }
        if rows[1].value.bit_len() > goal {
            rows = divide(rows);
        }
    }
    rows
}

/// One step of Euclid's.
fn divide([a, b]: [Row; 2]) -> [Row; 2] {
    let (quotient, value) = a.value.div_rem(&b.value);
    let remainder = Row { value, x: a.x - &quotient * &b.x, y: a.y - &quotient * &b.y };
    [b, remainder]
}

/// x·a + y·b, for the x and y of `factors`.
fn combine(factors: &Row, [a, b]: &[Row; 2]) -> Row {
    let mix = |a: &IBig, b: &IBig| &factors.x * a + &factors.y * b;
    Row { value: mix(&a.value, &b.value), x: mix(&a.x, &b.x), y: mix(&a.y, &b.y) }
}

/// Neither negative, and the greater first.
fn ordered(rows: [Row; 2]) -> [Row; 2] {
    let [a, b] = rows.map(|row| match row.value.sign() {
        Sign::Negative => Row { value: -row.value, x: -row.x, y: -row.y },
        Sign::Positive => row,
    });
    if a.value < b.value { [b, a] } else { [a, b] }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_lehmer() {
        let mut random = fastrand::Rng::with_seed(22);
        let mut number = |most: usize| {
            let words = (0..random.usize(1..most)).map(|_| match random.u8(..8) {
                0 => 0,
                1 => u64::MAX,
                _ => random.u64(..),
            });
            let n = words.fold(IBig::ONE, |n, word| (n << 64) + word);
            if random.bool() { -n } else { n }
        };
        for _ in 0..200 {
            let common = number(20);
            let (a, b) = (number(60) * &common, number(60) * &common);
            for b in [&b, &a, &(&a + &common), &(&a * &b)] {
                assert_eq!(gcd_past(64, &a, b), (&a).gcd(b).into(), "{a}, {b}");
            }
        }
    }
}
