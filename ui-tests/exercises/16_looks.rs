//! ★★ (chapter 5)
//! Write and promote `looks`, which takes a `values::Cube<Classic>` and counts its orientations that look different.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;
use tyalg::types::{B, Cube, G, R, W};
use tyalg::values::{self, Classic};

assert_type_eq!(Looks<Cube<R, R, R, R, R, R>>, nat!(1));
assert_type_eq!(Looks<Cube<G, R, R, R, R, R>>, nat!(6));
assert_type_eq!(Looks<Cube<G, R, R, R, R, G>>, nat!(3));
assert_type_eq!(Looks<Cube<G, G, R, R, R, R>>, nat!(12));
assert_type_eq!(Looks<Cube<B, G, W, G, B, R>>, nat!(24));

fn main() {}
