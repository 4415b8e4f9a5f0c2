//! Unsolved, it fails with: cannot find type `IsPerfect`
//! A near miss has `>= n` for `== n`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn is_perfect(n: u32) -> bool {
    (1..n).filter(|d| n % d == 0).sum::<u32>() == n
}

assert_type_eq!(IsPerfect<nat!(1)>, False);
assert_type_eq!(IsPerfect<nat!(6)>, True);
assert_type_eq!(IsPerfect<nat!(12)>, False);
assert_type_eq!(IsPerfect<nat!(27)>, False);
assert_type_eq!(IsPerfect<nat!(28)>, True);
assert_type_eq!(IsPerfect<nat!(496)>, True);

fn main() {}
