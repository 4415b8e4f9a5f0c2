//! error: `at` panics: index out of bounds: the index is 7 but the length is 3
use tyalg::promoted::constant;
use tyalg::{assert_type_eq, int, list, nat};
use tyalg_promote::promote;

#[promote]
mod risky {
    pub fn at(k: usize) -> u8 { [1, 2, 3][k] }
    pub fn narrow(a: i64, b: i64) -> i64 { assert!(a < b, "{a} is too wide for {}", b); a }
    pub fn even(n: u8) -> u8 { assert_eq!(n % 2, 0); n }
    pub fn field(bits: u32) -> u32 { assert!(bits <= 32, "{bits} is too wide"); bits }
    pub fn named(name: &str) -> u8 { panic!("there is no {name}") }
    pub fn same(items: Vec<u8>) -> Vec<u8> { items }
}

assert_type_eq!(risky::At<nat!(7)>, ());
assert_type_eq!(risky::Narrow<int!(300), int!(256)>, ());
assert_type_eq!(risky::Narrow<int!(70_000), int!(-5)>, ());
assert_type_eq!(risky::Even<nat!(3)>, ());
assert_type_eq!(risky::Field<nat!(40)>, ());
assert_type_eq!(risky::Named<tyalg::text!("id")>, ());

const _: Vec<u8> = constant::<risky::SameFn, list![]>();

fn main() {}
