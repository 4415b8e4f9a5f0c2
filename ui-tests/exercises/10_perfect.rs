//! ★★ (chapter 3)
//! Write and promote `is_perfect`: whether a positive number is the sum of its smaller divisors, as 6 = 1 + 2 + 3.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

assert_type_eq!(IsPerfect<nat!(1)>, False);
assert_type_eq!(IsPerfect<nat!(6)>, True);
assert_type_eq!(IsPerfect<nat!(12)>, False);
assert_type_eq!(IsPerfect<nat!(27)>, False);
assert_type_eq!(IsPerfect<nat!(28)>, True);
assert_type_eq!(IsPerfect<nat!(496)>, True);

fn main() {}
