//! One promoted function calls another that was promoted apart from it.

use crate::{nats, same, support};
use tyalg::{int, nat};
use tyalg_promote::promote;

#[promote]
mod numbers {
    #[derive(Clone, Copy, Debug)]
    pub struct Size(pub u64, pub u64);

    pub fn gcd(a: u64, b: u64) -> u64 {
        if b == 0 { a } else { gcd(b, a % b) }
    }

    pub fn triangle(n: u64) -> u64 {
        if n == 0 { 0 } else { n + triangle(n - 1) }
    }

    pub fn area(size: &Size) -> u64 {
        size.0 * size.1
    }

    pub fn square(side: u64) -> Size {
        Size(side, side)
    }

    pub fn drain(items: &mut Vec<u64>, by: i8) -> Option<u64> {
        items.pop().map(|last| last.wrapping_add_signed(by.into()))
    }
}

/// It has the name of the function that it calls.
#[promote]
fn gcd(items: &[u64]) -> u64 {
    items.iter().fold(0, |a, &b| numbers::gcd(a, b))
}

#[promote]
fn lcm(a: u64, b: u64) -> u64 {
    use numbers::gcd as divisor;
    a / divisor(a, b) * b + gcd(&[a, b]) % 2
}

/// A deep recursion calls another at its bottom, and on its way.
#[promote]
fn nested(n: u64) -> u64 {
    if n == 0 { numbers::triangle(150) } else { nested(n - 1) + numbers::triangle(n % 3) }
}

#[promote]
fn carried(side: u64, mut items: Vec<u64>) -> (numbers::Size, u64, Option<u64>, Vec<u64>) {
    let size = numbers::square(side);
    (size, numbers::area(&size), numbers::drain(&mut items, -1), items)
}

#[promote]
fn is_even(n: i32) -> bool {
    n == 0 || is_odd(n - 1)
}

#[promote]
fn is_odd(n: i32) -> bool {
    n != 0 && is_even(n - 1)
}

#[test]
fn in_the_same_crate() {
    same! {
        Gcd<nats![12, 18, 30]> => gcd(&[12, 18, 30]);
        Lcm<nat!(4), nat!(6)> => lcm(4, 6);
        Nested<nat!(60)> => nested(60);
        Carried<nat!(3), nats![1, 5]> => carried(3, vec![1, 5]);
        IsEven<int!(7)> => is_even(7);
    }
}

#[test]
fn in_another_crate() {
    let library = "mod inner { #[tyalg_promote::promote] pub fn half(n: u32) -> u32 { n / 2 } } pub use inner::*;";
    let manifest = support::dependencies(true);
    support::cargo("check", "halves", &manifest, "lib.rs", library)
        .unwrap_or_else(|log| panic!("{log}"));
    let source = "
        #[tyalg_promote::promote]
        fn quarter(n: u32) -> u32 { halves::half(halves::half(n)) }
        tyalg::assert_type_eq!(Quarter<tyalg::nat!(21)>, tyalg::nat!(5));";
    let manifest = manifest + "\nhalves = { package = 'user_halves', path = '../halves' }";
    support::cargo("check", "quarters", &manifest, "lib.rs", source)
        .unwrap_or_else(|log| panic!("{log}"));
}
