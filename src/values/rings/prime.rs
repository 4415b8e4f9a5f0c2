//! Primality and factoring of machine words.

use alloc::{vec, vec::Vec};

/// No composite number below 2⁶⁴ passes Miller and Rabin's test to all of these bases.
const SMALL_PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// a·b + c, modulo n.
const fn multiply_add(a: u64, b: u64, c: u64, n: u64) -> u64 {
    ((a as u128 * b as u128 + c as u128) % n as u128) as u64
}

const fn power(mut base: u64, mut exponent: u64, n: u64) -> u64 {
    let mut power = 1;
    while exponent > 0 {
        if exponent % 2 == 1 {
            power = multiply_add(power, base, 0, n);
        }
        (base, exponent) = (multiply_add(base, base, 0, n), exponent / 2);
    }
    power
}

/// With n − 1 = d·2ˢ and d odd, a prime has aᵈ = 1, or −1 among aᵈ and its first s − 1 squares.
const fn passes(n: u64, a: u64) -> bool {
    let mut s = (n - 1).trailing_zeros();
    let mut x = power(a, (n - 1) >> s, n);
    if x == 1 {
        return true;
    }
    while s > 1 && x != n - 1 {
        (x, s) = (multiply_add(x, x, 0, n), s - 1);
    }
    x == n - 1
}

/// Whether `n` is a prime. It is a `const fn` so that `modulus!` can check at compile time.
pub const fn is_prime(n: u64) -> bool {
    let mut k = 0;
    while n > 1 && k < SMALL_PRIMES.len() {
        let a = SMALL_PRIMES[k];
        if n.is_multiple_of(a) || !passes(n, a) {
            return n == a;
        }
        k += 1;
    }
    n > 1
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// Pollard's rho, with Brent's search for the cycle. The walk x → x² + c repeats modulo a prime
/// p after about √p steps, and p then divides a difference. `None` if all of n does.
fn rho(n: u64, c: u64) -> Option<u64> {
    const BATCH: usize = 64;
    let (mut x, mut anchor, mut steps) = (2, 2, 0_u64);
    loop {
        let differences: [u64; BATCH] = core::array::from_fn(|_| {
            if steps.is_power_of_two() {
                anchor = x;
            }
            (x, steps) = (multiply_add(x, x, c, n), steps + 1);
            x.abs_diff(anchor)
        });
        // One gcd serves a whole batch, until the batch has something to show.
        if gcd(n, differences.iter().fold(1, |product, &d| multiply_add(product, d, 0, n))) > 1 {
            return differences.iter().map(|&d| gcd(n, d)).find(|&g| g > 1).filter(|&g| g < n);
        }
    }
}

/// The primes of a positive `n`, each as often as it divides, in no order.
pub fn factors(n: u64) -> Vec<u64> {
    let (mut primes, mut pending) = (Vec::new(), vec![n]);
    while let Some(n) = pending.pop() {
        if is_prime(n) {
            primes.push(n);
        } else if n > 1 {
            let small = SMALL_PRIMES.into_iter().find(|&p| n.is_multiple_of(p));
            let divisor = small.or_else(|| (1..n).find_map(|c| rho(n, c)));
            pending.extend(divisor.map(|d| [d, n / d]).expect("some walk splits a composite"));
        }
    }
    primes
}
