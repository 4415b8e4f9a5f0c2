//! error: cannot promote floats: use `Rational`, or an integer
#![allow(dead_code)]
use std::collections::HashSet;
use tyalg_promote::promote;

struct Outside;

#[promote]
fn half(x: f64) -> f64 { x / 2.0 }

#[promote]
fn greet(name: &str) -> usize { name.len() }

#[promote]
fn parsed(n: u8) -> Result<u8, u8> { Ok(n) }

#[promote]
fn size(set: HashSet<u8>) -> usize { set.len() }

#[promote]
fn wide(_: (u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8)) -> u8 { 0 }

#[promote]
fn pointer(_: *const u8) -> u8 { 0 }

#[promote]
fn projects<I: IntoIterator>(_: I::Item) -> u8 { 0 }

#[promote]
fn opaque() -> impl Copy { 0 }

#[promote]
fn outside(_: Outside) -> u8 { 0 }

fn main() {}
