//! error: cannot promote floats: use `Rational`, or an integer
#![allow(dead_code)]
use std::collections::{BinaryHeap, HashSet};
use tyalg_promote::promote;

struct Outside;

#[promote]
fn half(x: f64) -> f64 { x / 2.0 }

#[promote]
fn size(heap: BinaryHeap<u8>) -> usize { heap.len() }

#[promote]
fn hashed(set: HashSet<u8, Outside>) -> usize { set.len() }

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
