//! ★★ (chapter 9)
//! With jugs of 6 and 9 litres you cannot measure 1. Choose the least larger jug, above 9, with which you can.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Jugs = ideal![6, 9];

assert_type_eq!(Membership<Jugs, int!(1)>, vect![2, -1]);

fn main() {}
