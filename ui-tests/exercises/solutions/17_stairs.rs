//! Unsolved, it fails with: recursed too deeply
//! A near miss has `(1, 2)` for `(1, 1)`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn ways(n: u8) -> u128 {
    (0..n).fold((1, 1), |(now, next), _| (next, now + next)).0
}

assert_type_eq!(Ways<nat!(0)>, nat!(1));
assert_type_eq!(Ways<nat!(1)>, nat!(1));
assert_type_eq!(Ways<nat!(4)>, nat!(5));
assert_type_eq!(Ways<nat!(150)>, nat!(16130531424904581415797907386349));

fn main() {}
