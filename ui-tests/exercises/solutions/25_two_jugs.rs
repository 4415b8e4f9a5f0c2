//! Unsolved, it fails with: the types are not equal
//! A near miss has `ideal![A, B, N]` for `ideal![A, B]`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::ideal;
use tyalg::types::{IsJust, TryMembership};

type Measures<A, B, N> = IsJust<TryMembership<ideal![A, B], N>>;

assert_type_eq!(Measures<int!(3), int!(5), int!(4)>, True);
assert_type_eq!(Measures<int!(6), int!(10), int!(3)>, False);
assert_type_eq!(Measures<int!(6), int!(10), int!(8)>, True);
assert_type_eq!(Measures<int!(9), int!(12), int!(20)>, False);
assert_type_eq!(Measures<int!(7), int!(11), int!(1)>, True);

fn main() {}
