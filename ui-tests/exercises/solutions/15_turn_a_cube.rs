//! Unsolved, it fails with: the types are not equal
//! A near miss has `Twist<Rot<Twist<Twist<C>>>>` for `Twist<Twist<Rot<Twist<C>>>>`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::{B, Cube, Flip, G, R, Rot, Twist, W};

tyalg::palette!(Face: Up, Front, Right, Back, Left, Down);

type Roll<C> = Twist<Twist<Rot<Twist<C>>>>;

assert_type_eq!(Roll<Cube<Up, Front, Right, Back, Left, Down>>, Cube<Left, Front, Up, Back, Down, Right>);
assert_type_eq!(Roll<Cube<B, G, W, G, R, R>>, Cube<R, G, B, G, R, W>);

fn main() {}
