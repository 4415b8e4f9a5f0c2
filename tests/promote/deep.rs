//! Recursion that is deeper than the compiler's, wherever it begins.

use crate::same;
use tyalg::{assert_type_eq, nat};
use tyalg_promote::promote;

#[promote]
mod calls {
    pub fn triangle(n: u64) -> u64 {
        if n == 0 { 0 } else { n + triangle(n - 1) }
    }

    pub fn fibonacci(n: u64) -> u64 {
        if n < 2 { n } else { fibonacci(n - 1) + fibonacci(n - 2) }
    }

    pub fn choose(n: u64, k: u64) -> u64 {
        if k == 0 || k == n { 1 } else { (choose(n - 1, k - 1) + choose(n - 1, k)) % 1_000_003 }
    }

    /// Two calls in a row, of which either may be put off.
    pub fn lopsided(n: u64) -> u64 {
        if n < 2 {
            n
        } else {
            (lopsided(n % 2 * (n - 1)) + 3 * lopsided((n + 1) % 2 * (n - 1)) + n) % 1000
        }
    }

    fn ping(n: u64, log: &mut Vec<u64>) -> u64 {
        let mut sum = 0;
        for k in 0..3 {
            if k == 1 && n > 0 {
                sum += pong(n - 1, log) * 3 % 1000;
            }
        }
        log.extend((n % 50 < 1).then_some(sum));
        sum + 1
    }

    fn pong(n: u64, log: &mut Vec<u64>) -> u64 {
        if n.is_multiple_of(2) { ping(n, log) } else { ping(n, log) + digits(n) }
    }

    fn digits(n: u64) -> u64 {
        if n == 0 { 0 } else { n % 10 + digits(n / 10) }
    }

    /// It is mutual, inside loops, has a `&mut`, and has another recursion at each level.
    pub fn tangled(n: u64) -> (u64, Vec<u64>) {
        let mut log = vec![];
        (ping(n, &mut log), log)
    }

    pub fn late(turns: u64, n: u64) -> u64 {
        (0..turns).map(|k| if k + 1 == turns { triangle(n) } else { 0 }).sum()
    }

    pub fn ackermann(m: u64, n: u64) -> u64 {
        match (m, n) {
            (0, _) => n + 1,
            (_, 0) => ackermann(m - 1, 1),
            _ => ackermann(m - 1, ackermann(m, n - 1)),
        }
    }

    pub fn counted(n: usize) -> Vec<usize> {
        let mut all = if n == 0 { vec![] } else { counted(n - 1) };
        all.push(n);
        all
    }
}
use calls::*;

/// Wide products and a long loop, at the very bottom and on the way.
#[promote]
fn hashed(n: u64) -> u64 {
    let below = if n == 0 { (0..400).sum() } else { hashed(n - 1) };
    below.wrapping_mul(6_364_136_223_846_793_005) ^ n
}

// Without the results of shallow calls this would make ten million of them.
assert_type_eq!(Fibonacci<nat!(33)>, nat!(3_524_578));
assert_type_eq!(Choose<nat!(44), nat!(22)>, nat!(651444));
assert_type_eq!(Late<nat!(1500), nat!(200)>, nat!(20_100));

#[test]
fn frames_are_resumed_in_order() {
    same! {
        Tangled<nat!(100)> => tangled(100);
        Lopsided<nat!(150)> => lopsided(150);
        Ackermann<nat!(2), nat!(30)> => ackermann(2, 30);
        Hashed<nat!(30)> => hashed(30);
        Counted<nat!(130)> => counted(130);
    }
}

macro_rules! chain {
    ($first:ident $($name:ident $next:ident)+) => {
        #[promote]
        mod tall {
            fn $first(n: u8) -> u8 { n }
            $(pub fn $name(n: u8) -> u8 { (0..2).map(|k| if k > 0 { $next(n) + 1 } else { 0 }).sum() })+
        }
    };
}
chain!(a b a c b d c e d f e g f h g i h j i k0 j l k0 m l n0 m o n0 p o q p r q s r t s u t v u w v x w);

assert_type_eq!(tall::X<nat!(1)>, nat!(24));
