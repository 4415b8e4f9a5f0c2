//! Unsolved, it fails with: cannot find type `Looks`
//! A near miss has `seen.last() != Some(&turned)` for `!seen.contains(&turned)`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;
use tyalg::types::{B, Cube, G, R, W};
use tyalg::values::{self, Classic};

#[promote]
fn looks(cube: values::Cube<Classic>) -> usize {
    let mut seen = Vec::new();
    for turned in cube.orientations() {
        if !seen.contains(&turned) {
            seen.push(turned);
        }
    }
    seen.len()
}

assert_type_eq!(Looks<Cube<R, R, R, R, R, R>>, nat!(1));
assert_type_eq!(Looks<Cube<G, R, R, R, R, R>>, nat!(6));
assert_type_eq!(Looks<Cube<G, R, R, R, R, G>>, nat!(3));
assert_type_eq!(Looks<Cube<G, G, R, R, R, R>>, nat!(12));
assert_type_eq!(Looks<Cube<B, G, W, G, B, R>>, nat!(24));

fn main() {}
