//! ★★ (chapter 3)
//! With `Rot`, `Twist` and `Flip` alone, roll the cube a quarter turn so that its front stays in front
//! and its left face comes up.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

palette!(Face: Up, Front, Right, Back, Left, Down);

type Roll<C> = C;

assert_type_eq!(Roll<Cube<Up, Front, Right, Back, Left, Down>>, Cube<Left, Front, Up, Back, Down, Right>);

fn main() {}
