//! Hint: ⟨6, n⟩ holds 1 exactly if 6 and n have no common factor.
//! Unsolved, it fails with: the element is not in the ideal
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Jugs = ideal![6, 11];

assert_type_eq!(Membership<Jugs, int!(1)>, vect![2, -1]);

fn main() {}
