//! Hint: `Rot` keeps up in place. Twist the front to the top, rot, and undo the twist with two more.
//! Unsolved, it fails with: the types are not equal
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

palette!(Face: Up, Front, Right, Back, Left, Down);

type Roll<C> = Twist<Twist<Rot<Twist<C>>>>;

assert_type_eq!(Roll<Cube<Up, Front, Right, Back, Left, Down>>, Cube<Left, Front, Up, Back, Down, Right>);

fn main() {}
