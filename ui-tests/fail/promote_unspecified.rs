//! error: Rust does not say how often it is called
use tyalg::{assert_type_eq, nat};
use tyalg_promote::promote;

#[promote]
fn calls(n: u8) -> u8 {
    let mut calls = 0;
    (0..n).map(|_| calls += 1).zip(0..2).count();
    calls
}

#[promote]
fn chosen(n: u8) -> Option<u8> {
    let pair = ((0..n).map(|k| 6 / (2 - k)), 1);
    let (mut items, _) = pair;
    items.next()
}

assert_type_eq!(Calls<nat!(5)>, nat!(2));
assert_type_eq!(Chosen<nat!(5)>, tyalg::types::Just<nat!(3)>);

fn main() {}
