//! error: `#[promote]` goes on a function or an inline module
#![allow(dead_code)]
use tyalg_promote::promote;

#[promote]
struct Alone;

#[promote(fast)]
fn option(n: u8) -> u8 { n }

#[promote(steps = 1_000_000)]
fn patient(n: u8) -> u8 { n }

impl Alone {
    #[promote]
    fn method(&self) -> u8 { 0 }
}

#[promote]
#[rewrite]
fn rewritten() -> u8 { 0 }

#[promote]
fn inner_type() -> u8 { enum Inner { A } 0 }

#[promote]
fn twice(f: impl Fn(u8) -> u8) -> u8 { f(f(0)) }

#[promote]
async fn later() -> u8 { 0 }

#[promote]
fn doubles(n: u8) -> u8 {
    let f = |n: u8| n + 1;
    let f = |n| f(f(f(f(f(f(f(f(n))))))));
    let f = |n| f(f(f(f(f(f(f(f(n))))))));
    let f = |n| f(f(f(f(f(f(f(f(n))))))));
    let f = |n| f(f(f(f(f(f(f(f(n))))))));
    let f = |n| f(f(f(f(f(f(f(f(n))))))));
    let f = |n| f(f(f(f(f(f(f(f(n))))))));
    f(n)
}

#[promote]
mod discriminant {
    enum Sign { Down = -1, Up = 1 }
    fn number(sign: Sign) -> i8 { sign as i8 }
}

#[promote]
mod borrowing {
    struct View<'a>(&'a [u8]);
}

#[promote]
mod endless_closure {
    fn iterate(n: u8, f: &impl Fn(u8) -> u8) -> u8 { if n == 0 { 0 } else { f(iterate(n - 1, f)) } }
    fn count(n: u8) -> u8 { iterate(n, &|k| k + 1) }
}

fn main() {}
