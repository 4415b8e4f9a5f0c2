//! Arithmetic modulo primes that fit a machine word.

use crate::values::rings::prime::is_prime;

const BITS: u32 = 60;

/// The first primes below 2⁶⁰, as their distances from it.
const GAPS: [u64; 32] = [
    93, 107, 173, 179, 257, 279, 369, 395, 399, 453, 557, 579, 629, 669, 695, 707, 717, 725, 753,
    777, 797, 879, 933, 983, 999, 1127, 1137, 1187, 1199, 1293, 1319, 1329,
];

/// A prime just below 2⁶⁰. Then 2⁶⁰ is congruent to the small gap, so reducing needs no division,
/// and 256 products add up in 128 bits before they need reducing at all.
#[derive(Clone, Copy)]
pub struct Prime(pub u64);

pub fn primes() -> impl Iterator<Item = Prime> {
    let later = (GAPS[GAPS.len() - 1] + 2..).step_by(2).filter(|gap| is_prime((1 << BITS) - gap));
    GAPS.into_iter().chain(later).map(|gap| Prime((1 << BITS) - gap))
}

/// How many of the primes have a product of at least 2^`bits`. Each is above 2^59.99.
pub fn primes_for(bits: usize) -> usize {
    bits * 100 / 5999 + 1
}

impl Prime {
    /// Two folds are enough while the gap is below 2²⁵, which holds for 800,000 primes.
    #[inline(always)]
    fn reduce(self, x: u128) -> u64 {
        let (gap, mask) = ((1 << BITS) - self.0, (1 << BITS) - 1);
        let x = (x >> BITS) * u128::from(gap) + u128::from(x as u64 & mask);
        let x = (x >> BITS) as u64 * gap + (x as u64 & mask);
        x.min(x.wrapping_sub(self.0))
    }

    #[inline(always)]
    pub fn times(self, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(a) * u128::from(b))
    }

    #[inline(always)]
    pub fn minus(self, a: u64, b: u64) -> u64 {
        a.wrapping_sub(b).min(a.wrapping_sub(b).wrapping_add(self.0))
    }

    #[inline(always)]
    pub fn dot(self, u: &[u64], v: &[u64]) -> u64 {
        let sum = |u: &[u64], v: &[u64]| {
            u.iter().zip(v).map(|(&a, &b)| u128::from(a) * u128::from(b)).sum::<u128>()
        };
        if u.len() < 256 {
            return self.reduce(sum(u, v));
        }
        u.chunks(255)
            .zip(v.chunks(255))
            .fold(0, |so_far, (u, v)| self.reduce(u128::from(so_far) + sum(u, v)))
    }

    /// u − factor·v, as far as both go.
    #[inline(always)]
    pub fn subtract_multiple(self, u: &mut [u64], factor: u64, v: &[u64]) {
        let negated = u128::from(self.minus(0, factor));
        u.iter_mut()
            .zip(v)
            .for_each(|(x, &y)| *x = self.reduce(u128::from(*x) + negated * u128::from(y)));
    }

    pub fn inverse(self, a: u64) -> u64 {
        let (mut r, mut s) = ((self.0, a), (0_i64, 1_i64));
        while r.1 > 1 {
            (r, s) = ((r.1, r.0 % r.1), (s.1, s.0 - (r.0 / r.1) as i64 * s.1));
        }
        s.1.rem_euclid(self.0 as i64) as u64
    }

    /// The residue of `n`, which must be nearer to zero than the prime is.
    #[inline(always)]
    pub fn residue(self, n: i64) -> u64 {
        self.minus(n.max(0) as u64, n.min(0).unsigned_abs())
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_table_lists_the_primes_below_two_to_the_sixty() {
        let found = (1..).map(|gap| (1 << 60) - gap).filter(|&n| super::is_prime(n));
        assert!(super::primes().map(|p| p.0).take(40).eq(found.take(40)));
    }
}
