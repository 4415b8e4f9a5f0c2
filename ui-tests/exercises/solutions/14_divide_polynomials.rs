//! Hint: Long division divides by the leading coefficient, 2. In which ring is that possible?
//! Unsolved, it fails with: cannot divide with remainder
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type X = poly![in Rationals; 0, 1];

assert_type_eq!(Rem<calc!(X ^ 2 + 1), calc!(2 * X + 1)>, poly![5 / 4]);

fn main() {}
