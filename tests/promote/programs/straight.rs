//! Straight runs of operations that each mention an operand several times.

use tyalg::nat;
use tyalg::promoted::value;

#[tyalg_promote::promote]
fn toll(n: u64) -> Option<u64> {
    if n == 0 {
        Some(0)
    } else if n % 2 == 0 {
        toll(n - 1).map(|paid| paid + 1)
    } else {
        toll(n.checked_add(1)? - 2).map(|paid| paid + 2)
    }
}

#[tyalg_promote::promote]
fn row(x: u32) -> String {
    format!("{x:>4} {x:>4} {x:>4} {x:>4} {x:>4} {x:>4} {x:>4} {x:>4} {x:>4} {x:>4}")
}

#[tyalg_promote::promote]
fn hash(a: u32, b: u32, c: u32, d: u32) -> u32 {
    let mut h = 2166136261u32;
    h = h.wrapping_mul(31).wrapping_add(a);
    h = h.wrapping_mul(31).wrapping_add(b);
    h = h.wrapping_mul(31).wrapping_add(c);
    h = h.wrapping_mul(31).wrapping_add(d);
    h
}

#[tyalg_promote::promote]
fn stir(seed: u32) -> u32 {
    let mut w = [seed, 2, 3, 4];
    w[1] ^= w[0].wrapping_add(w[2]).rotate_left(5);
    w[2] ^= w[1].wrapping_add(w[3]).rotate_left(6);
    w[3] ^= w[2].wrapping_add(w[0]).rotate_left(7);
    w[0] ^= w[3].wrapping_add(w[1]).rotate_left(8);
    w[1] ^= w[0].wrapping_add(w[2]).rotate_left(9);
    w[2] ^= w[1].wrapping_add(w[3]).rotate_left(10);
    w[3] ^= w[2].wrapping_add(w[0]).rotate_left(11);
    w[0] ^= w[3].wrapping_add(w[1]).rotate_left(12);
    w[1] ^= w[0].wrapping_add(w[2]).rotate_left(13);
    w[2] ^= w[1].wrapping_add(w[3]).rotate_left(14);
    w[3] ^= w[2].wrapping_add(w[0]).rotate_left(15);
    w[0] ^= w[3].wrapping_add(w[1]).rotate_left(16);
    w[0]
}

#[tyalg_promote::promote]
fn capped(x: u32) -> u32 {
    x.saturating_add(7).saturating_add(7).saturating_add(7).saturating_add(7).saturating_add(7)
}

fn main() {
    assert_eq!(value::<TollFn, nat!(100)>(), toll(100));
    assert_eq!(value::<RowFn, nat!(12)>(), row(12));
    assert_eq!(value::<HashFn, (nat!(1), nat!(2), nat!(3), nat!(4))>(), hash(1, 2, 3, 4));
    assert_eq!(value::<StirFn, nat!(99)>(), stir(99));
    assert_eq!(value::<CappedFn, nat!(4294967280)>(), capped(4294967280));
}
