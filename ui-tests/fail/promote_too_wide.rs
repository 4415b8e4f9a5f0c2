//! error: `factorial`, a promoted function, has a number with too many digits for the recursion limit of 128
use tyalg::{assert_type_eq, nat};
use tyalg_promote::promote;

#[promote]
fn factorial(n: u64) -> u64 { (1..=n).product() }

#[promote]
fn doubled(n: u32) -> i64 { (0..n).fold(-1_000_000_000_000_000_000_i64.pow(5), |x, _| x + x) }

#[promote]
fn sunk(n: u32, x: u128) -> bool { if n < 2 { x * x > 0 } else { sunk(n - 1, x) & sunk(n - 2, x) } }

#[promote]
fn tower(n: u32) -> u32 { 2_u32.pow(n - 1) }

#[promote]
mod deep {
    pub enum Chain { End, Link(Box<Chain>) }
    pub fn links(n: u32) -> Chain { (0..n).fold(Chain::End, |rest, _| Chain::Link(Box::new(rest))) }
}

assert_type_eq!(Factorial<nat!(100)>, ());
assert_type_eq!(Doubled<nat!(1000)>, ());
assert_type_eq!(Sunk<nat!(40), nat!(300_000_000_000_000_000_000_000_000_000_000_000_000)>, ());
assert_type_eq!(Tower<nat!(4_000_000_000)>, ());
assert_type_eq!(deep::Links<nat!(300)>, ());

fn main() {}
