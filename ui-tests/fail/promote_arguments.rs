//! error: so generic code needs its bound
use tyalg::types::{Nat, True, show};
use tyalg::{list, nat};
use tyalg_promote::promote;

#[promote]
fn half(start: u8) -> u8 { start / 2 }

#[promote]
fn corner(square: [u8; 4]) -> u8 { square[0] }

#[promote]
fn before(n: u8) -> u8 { n - 1 }

#[promote]
fn gap(high: u8, low: u8) -> u8 { high - low }

fn generic<N: Nat>() -> String { show::<Before<N>>() }

fn main() {
    show::<Half<True>>();
    show::<Gap<nat!(1)>>();
    show::<Corner<list![nat!(1)]>>();
}
