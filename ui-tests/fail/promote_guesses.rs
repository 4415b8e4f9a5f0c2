//! error: cannot promote code that `cfg` leaves out
// The macro takes each of these names for another, and the compiler finds it out.
#![allow(warnings)]
use tyalg_promote::promote;

#[promote]
fn left_out(a: u32) -> usize { [a, #[cfg(any())] 2, 3].len() }

#[promote]
mod switched_on {
    #[cfg_attr(all(), rust_analyzer::skip)]
    fn rewritten() {}
}

mod own_function {
    fn max(a: u32, b: u32) -> u32 { a + b }

    #[tyalg_promote::promote]
    fn greater(a: u32, b: u32) -> u32 { max(a, b) }
}

mod renamed_outside {
    use std::cmp::max as min;

    #[tyalg_promote::promote]
    fn lesser(a: u32, b: u32) -> u32 { min(a, b) }
}

mod own_type {
    type u8 = u16;

    #[tyalg_promote::promote]
    fn low(a: u32) -> u32 { a as u8 as u32 }
}

mod own_trait {
    trait Modular { fn plus(self, other: u32) -> u32; }
    impl Modular for u32 { fn plus(self, other: u32) -> u32 { (self + other) % 5 } }

    trait Ends { fn first(&self) -> Option<&u8>; }
    impl Ends for Vec<u8> { fn first(&self) -> Option<&u8> { self.last() } }

    #[tyalg_promote::promote]
    fn sum(a: u32, b: u32) -> u32 { a.plus(b) }

    #[tyalg_promote::promote]
    fn front(v: Vec<u8>) -> Option<u8> { v.first().copied() }
}

mod own_macro {
    macro_rules! vec { ($($item:expr),*) => { std::vec![$($item + 1),*] }; }

    #[tyalg_promote::promote]
    fn single(a: u8) -> Vec<u8> { vec![a] }
}

mod own_constant {
    const limit: u32 = 5;

    #[tyalg_promote::promote]
    fn is_limit(x: u32) -> bool { match x { limit => true, _ => false } }
}

macro_rules! unhygienic {
    ($argument:ident) => { #[promote] fn ten_more($argument: u32) -> u32 { let n = 10; n + $argument } };
}
unhygienic!(n);

macro_rules! leaves {
    ($label:lifetime) => { #[promote] fn level() -> u32 { $label: loop { 'inner: loop { break $label 1 }; break 2 } } };
}
leaves!('inner);

#[promote]
mod impls {
    #[derive(Clone, Copy, Eq, PartialOrd, Ord)]
    pub struct Residue(pub u32);
    pub struct Guard;

    impl Residue { fn guarded(self) -> u32 { let _guard = Guard; self.0 } }
    pub fn guarded(a: u32) -> u32 { Residue(a).guarded() }
    pub fn congruent(a: u32, b: u32) -> bool { Residue(a) == Residue(b) }
    pub fn greater(a: u32, b: u32) -> u32 { Residue(a).max(Residue(b)).0 }
}

impl PartialEq for impls::Residue { fn eq(&self, other: &Self) -> bool { self.0 % 3 == other.0 % 3 } }
impl impls::Residue { fn max(self, _: Self) -> Self { self } }
impl Drop for impls::Guard { fn drop(&mut self) { panic!() } }

#[promote]
fn inferred() -> bool { let n = 200; assert!(true, "{}", u8::count_ones(n)); n << 1 == 144 }

fn main() {}
