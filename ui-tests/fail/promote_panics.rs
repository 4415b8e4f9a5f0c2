//! error: cannot subtract: the result would be negative
use tyalg::{int, list, nat, types::show};
use tyalg_promote::promote;

#[promote]
mod risky {
    pub fn less(a: u8, b: u8) -> u8 { let _unused = a - b; 0 }
    pub fn share(a: i8, b: i8) -> i8 { a / b }
    pub fn third(v: &[u8]) -> u8 { v[2] }
    pub fn rest(v: &[u8]) -> usize { v[2..].len() }
    pub fn first(v: &[u8]) -> u8 { *v.first().unwrap() }
    pub fn shifted(n: u8) -> u8 { 1 << n }
    pub fn even(n: u8) -> u8 { assert!(n % 2 == 0, "the number must be even"); n }
    pub fn never(_: u8) -> u8 { panic!("this is my own message") }
}

fn main() {
    show::<risky::Less<nat!(2), nat!(3)>>();
    show::<risky::Share<int!(2), int!(0)>>();
    show::<risky::Third<list![nat!(1)]>>();
    show::<risky::Rest<list![nat!(1)]>>();
    show::<risky::First<list![]>>();
    show::<risky::Shifted<nat!(8)>>();
    show::<risky::Even<nat!(3)>>();
    show::<risky::Never<nat!(3)>>();
}
