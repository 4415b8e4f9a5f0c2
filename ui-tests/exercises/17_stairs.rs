//! ★★ (chapter 6)
//! `ways` counts the ways up n stairs, by one or two at a time. For 150 stairs it goes too deep, and at run time it
//! would never end. Find a better algorithm.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn ways(n: u8) -> u128 {
    if n < 2 { 1 } else { ways(n - 1) + ways(n - 2) }
}

assert_type_eq!(Ways<nat!(0)>, nat!(1));
assert_type_eq!(Ways<nat!(1)>, nat!(1));
assert_type_eq!(Ways<nat!(4)>, nat!(5));
assert_type_eq!(Ways<nat!(150)>, nat!(16130531424904581415797907386349));

fn main() {}
