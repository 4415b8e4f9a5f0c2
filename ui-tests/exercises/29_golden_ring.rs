//! ★★★ (chapter 14)
//! Define the ring `Golden` of the numbers a + bφ, for integers a and b, where φ² = φ + 1. Write them as (a, b).
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::{Determinant, Integers, MemberOf};
use tyalg::{mat, ring, vect};

type Phi = MemberOf<Golden, vect![0, 1]>;
assert_type_eq!(Pow<Phi, nat!(2)>, MemberOf<Golden, vect![1, 1]>);
assert_type_eq!(Pow<Phi, nat!(10)>, MemberOf<Golden, vect![34, 55]>);
assert_type_eq!(Determinant<mat![[Phi, 3], [Phi, Phi]]>, MemberOf<Golden, vect![1, -2]>);

fn main() {}
