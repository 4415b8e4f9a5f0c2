//! error: `stuck`, a promoted function, did not finish within 50000 steps
use tyalg::{assert_type_eq, nat};
use tyalg_promote::promote;

#[promote]
fn stuck(n: u8) -> u8 { while n > 0 {} n }

#[promote(steps = 1000)]
fn slow(n: u32) -> u32 { (0..n).fold(0, |_, k| k) }

#[promote]
#[allow(unconditional_recursion)]
fn bottomless(n: u8) -> u8 { 1 + bottomless(n) }

#[promote]
fn zeros(n: usize) -> Vec<u8> { vec![0; n - 1] }

assert_type_eq!(Stuck<nat!(1)>, nat!(0));
assert_type_eq!(Slow<nat!(1000)>, nat!(999));
assert_type_eq!(Slow<nat!(1500)>, nat!(1499));
assert_type_eq!(Bottomless<nat!(1)>, nat!(0));
assert_type_eq!(Zeros<nat!(5001)>, ());

fn main() {}
