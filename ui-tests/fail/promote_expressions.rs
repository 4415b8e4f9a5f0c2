//! error: cannot promote `println!`: types cannot print
#![allow(warnings)]
use tyalg::values::{Integer, Rational};
use tyalg_promote::promote;

fn elsewhere(n: u8) -> u8 { n }

#[promote]
fn prints(n: u8) -> u8 { println!("{n}"); n }

#[promote]
fn counts() -> u32 { line!() }

#[promote]
fn builds_a_message() -> u8 { panic!(concat!("a", "b")) }

#[promote]
fn calls_out(n: u8) -> u8 { elsewhere(n) }

#[promote]
fn rotates(n: u8) -> u8 { n.rotate_left(1) }

#[promote]
fn rounds(n: u8) -> u8 { (1.5 * 2.0) as u8 }

#[promote]
fn spells() -> usize { "four".len() }

#[promote]
fn trusts(n: u8) -> u8 { unsafe { n } }

#[promote]
fn borrows(mut n: u8) -> u8 { let other = &mut n; *other += 1; n }

#[promote]
fn awaits() -> u8 { let _ = async {}; 0 }

#[promote]
fn open_range() -> u8 { let _ = ..3; 0 }

#[promote]
fn constructor() -> Option<u8> { let wrap = [Some]; wrap[0](1) }

#[promote]
fn function() -> u8 { let _ = [function]; 0 }

#[promote]
fn stores(n: u8) -> u8 { let pair = (|| n, 1); pair.1 }

#[promote]
fn reassigns(n: u8) -> usize { let mut all = (0..n).rev(); all = (1..n).rev(); all.count() }

#[promote]
fn succeeds(n: u8) -> bool { Ok::<u8, u8>(n).is_ok() }

#[promote]
fn unknown() -> usize { let v = Vec::new(); v[0].len() }

#[promote]
fn mistyped(n: u8) -> bool { n }

#[promote]
fn binds(mut pair: (u8, u8)) -> u8 { let (ref mut a, _) = pair; *a = 1; pair.0 }

#[promote]
fn converts(n: Rational) -> Integer { Integer::try_from(n).unwrap() }

#[promote]
fn field(range: std::ops::Range<u8>, n: Option<u8>) -> u8 { n.value }

#[promote]
fn calls_stored(n: u8) -> u8 { let all: Vec<_> = Vec::new(); all[0](n) }

#[promote]
fn limit() -> Integer { Integer::MAX }

#[promote]
fn huge() -> u128 { 999999999999999999999999999999999999999999 }

#[promote]
fn masks<T: std::ops::BitAnd<Output = T>>(a: T, b: T) -> T { a & b }

#[promote]
fn miscounts(n: u8) -> u8 { miscounts() }

#[promote]
fn sums(v: Vec<Option<u8>>) -> Option<u8> { v.into_iter().sum() }

#[promote]
fn expands(n: u8) -> u8 { match n { line!() => 0, _ => 1 } }

#[promote]
mod lending {
    fn first(all: &mut impl Iterator<Item = u8>) -> Option<u8> { all.next() }
    pub fn head(n: u8) -> Option<u8> { let mut all = (0..n).rev(); first(&mut all) }
}

#[promote]
mod aliasing {
    fn set(n: &mut u8) { let mut other = n; *other = 1; }
    fn start() -> u8 { let mut n = 0; set(&mut n); n }
}

#[promote]
mod renaming {
    fn set(pair: &mut (u8, u8)) { let (a, _) = pair; *a = 1; }
    fn start() -> (u8, u8) { let mut pair = (0, 0); set(&mut pair); pair }
}

#[promote]
mod unnamed {
    fn ignore(&mut _: &mut u8) {}
    fn start(mut n: u8) -> u8 { ignore(&mut n); n }
}

#[promote]
mod ambiguous {
    enum Door { Open }
    enum Shop { Open }
    use Door::*;
    use Shop::*;
    fn door() -> Door { Open }
}

#[promote]
mod formatted {
    #[derive(Default)]
    struct Point(u8);
    fn origin() -> Point { Point::default() }
}

fn main() {}
