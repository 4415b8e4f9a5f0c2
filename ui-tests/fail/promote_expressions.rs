//! error: cannot promote `println!`: types cannot print
#![allow(warnings)]
use tyalg::values::{Integer, Rational};
use tyalg_promote::promote;

#[promote]
fn prints(n: u8) -> u8 { println!("{n}"); n }

#[promote]
fn counts() -> u32 { line!() }

#[promote]
fn builds_a_message() -> u8 { panic!(concat!("a", "b")) }

#[promote]
fn escapes(n: Option<u8>) -> Option<u8> { panic!("{}", n?) }

#[promote]
fn rotates(n: u8) -> u8 { n.to_ne_bytes()[0] }

#[promote]
fn rounds(n: u8) -> u8 { (1.5 * 2.0) as u8 }

#[promote]
fn trusts(n: u8) -> u8 { unsafe { n } }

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
fn unknown() -> usize { let v = Vec::new(); v[0].len() }

#[promote]
fn mistyped(n: u8) -> bool { n }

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
fn miscounts(n: u8) -> u8 { miscounts() }

#[promote]
fn expands(n: u8) -> u8 { match n { line!() => 0, _ => 1 } }

#[promote]
fn repoints(mut a: u8, mut b: u8) -> u8 { let mut to = &mut a; to = &mut b; *to = 1; a }

#[promote]
fn exchanges(mut a: u8, mut b: u8) -> u8 {
    let (mut x, mut y) = (&mut a, &mut b);
    std::mem::swap(&mut x, &mut y);
    *x = 0;
    a
}

#[promote]
fn boxes(mut a: u8) -> u8 { let _ = Box::new(&mut a); a }

#[promote]
fn compares(a: i8) -> bool { u8::try_from(a) == u8::try_from(a) }

#[promote]
fn stale(mut v: Vec<u8>) -> u8 { let mut f = || { v.push(1); let _w = v; }; v = vec![]; f(); 0 }

#[promote]
fn skips(mut a: u8) -> u8 { (a, ..) = (1, 2, 3); a }

#[promote]
fn drops(v: Vec<u8>) -> u8 { drop(v); 0 }

#[promote]
fn holds(n: u8) -> Option<u8> { let mut pair = ((0..n).rev(), 1); pair.0.next() }

#[promote]
fn counts_ahead(mut n: u8) -> u8 { let pair = ((0..3).map(|k| { n += k; k }), 1); pair.1 }

#[promote]
fn alternatives(n: [u8; 7]) -> bool {
    let mut calls = 0;
    matches!(n, [0 | 1, 0 | 1, 0 | 1, 0 | 1, 0 | 1, 0 | 1, 0 | 1] if { calls += 1; calls > 2 })
}

#[promote]
fn measures(n: u8) -> usize { (0..n).filter(|k| *k < 3).map(|k| k).len() }

#[promote]
fn ends(range: std::ops::Range<u8>) -> u8 { (0, 1).2 }

macro_rules! pair_up {
    ($other:ident) => { #[promote] fn same_names(p: (u8, u8)) -> u8 { let (n, $other) = p; n } };
}
pair_up!(n);

#[promote]
mod twice {
    struct Of<T>(T);
    impl Of<u8> { fn get(&self) -> u8 { 1 } }
    impl Of<i8> { fn get(&self) -> u8 { 2 } }
    fn one() -> u8 { Of(0_u8).get() }
}

#[promote]
mod adding {
    struct Point;
    fn double<T: std::ops::Add<Output = T> + Copy>(a: T) -> T { a + a }
    fn point() -> Point { double(Point) }
}

#[promote]
mod counted {
    static mut COUNT: u8 = 0;
    fn count() -> u8 { COUNT }
}

#[promote]
fn terminated() -> u8 { let _ = c"four"; 0 }

#[promote]
fn padded(n: u8, width: usize) -> String { format!("{n:width$}") }

#[promote]
fn debugged(n: Option<u8>) -> String { format!("{n:?}") }

#[promote]
fn sizeless() -> u8 { let mut all = [1, 2].map(|k| k); std::mem::take(&mut all)[0] }

#[promote]
fn qualified() -> u8 { <u8>::max(1, 2) }

#[promote]
fn kept(mut a: u8) -> u8 { *[&mut a][0] = 1; a }

#[promote]
fn prints_standard() -> usize { std::mem::size_of::<u8>() }

#[promote]
fn masks(a: Rational) -> Rational { a << 1 }

fn main() {}
