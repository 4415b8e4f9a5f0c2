//! Unsolved, it fails with: cannot find type `Golden`
//! A near miss has `(Negate<A>, B)` for `(Negate<A>, Negate<B>)`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::{Determinant, Integers, MemberOf};
use tyalg::{mat, ring, vect};

ring! {
    Golden over Integers {
        zero = (int!(0), int!(0));
        one = (int!(1), int!(0));
        (A, B) + (C, D) = (Sum<A, C>, Sum<B, D>);
        -(A, B) = (Negate<A>, Negate<B>);
        (A, B) * (C, D) = (Sum<Prod<A, C>, Prod<B, D>>, Sum<Sum<Prod<A, D>, Prod<B, C>>, Prod<B, D>>);
    }
}

type Phi = MemberOf<Golden, vect![0, 1]>;
assert_type_eq!(Pow<Phi, nat!(2)>, MemberOf<Golden, vect![1, 1]>);
assert_type_eq!(Pow<Phi, nat!(10)>, MemberOf<Golden, vect![34, 55]>);
assert_type_eq!(Determinant<mat![[Phi, 3], [Phi, Phi]]>, MemberOf<Golden, vect![1, -2]>);

fn main() {}
