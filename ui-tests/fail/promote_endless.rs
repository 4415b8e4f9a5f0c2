//! error: a promoted function did not finish
use tyalg::{assert_type_eq, nat};
use tyalg_promote::promote;

#[promote]
fn stuck(n: u8) -> u8 { while n > 0 {} n }

#[promote]
#[allow(unconditional_recursion)]
fn bottomless(n: u8) -> u8 { 1 + bottomless(n) }

assert_type_eq!(Stuck<nat!(1)>, nat!(0));
assert_type_eq!(Bottomless<nat!(1)>, nat!(0));

fn main() {}
