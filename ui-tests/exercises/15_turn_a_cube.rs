//! ★★ (chapter 5)
//! With `Rot`, `Twist` and `Flip` alone, roll the cube a quarter turn so that its front stays in front
//! and its left face comes up.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::{B, Cube, Flip, G, R, Rot, Twist, W};

tyalg::palette!(Face: Up, Front, Right, Back, Left, Down);

type Roll<C> = C;

assert_type_eq!(Roll<Cube<Up, Front, Right, Back, Left, Down>>, Cube<Left, Front, Up, Back, Down, Right>);
assert_type_eq!(Roll<Cube<B, G, W, G, R, R>>, Cube<R, G, B, G, R, W>);

fn main() {}
