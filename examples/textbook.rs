//! Bird and Wadler's search for Instant Insanity, written as plain Rust and run by the compiler.

use tyalg::types::prelude::*;
use tyalg::types::{B, Cube, G, R, W};
use tyalg_promote::promote;

#[promote]
mod puzzle {
    use tyalg::values::{Classic, Cube};

    pub type Tower = Vec<Cube<Classic>>;

    /// Adds to `found` every way to put the cubes on the tower, so that no side shows a colour twice.
    fn search(cubes: &[Cube<Classic>], tower: Tower, mut found: Vec<Tower>) -> Vec<Tower> {
        let [rest @ .., cube] = cubes else { return [vec![tower], found].concat() };
        for turned in cube.orientations() {
            if turned.allowed(&tower) {
                found = search(rest, [&[turned], &tower[..]].concat(), found);
            }
        }
        found
    }

    pub fn towers(cubes: &[Cube<Classic>]) -> Vec<Tower> {
        search(cubes, vec![], vec![])
    }
}

type Cubes = list![
    Cube<B, G, W, G, B, R>,
    Cube<W, G, B, W, R, R>,
    Cube<G, W, R, B, R, R>,
    Cube<B, R, G, G, W, W>,
];

// The search runs here, and not again wherever its result is named.
tyalg::remember! { type Found = puzzle::Towers<Cubes>; }

fn main() {
    let towers: Vec<puzzle::Tower> = Found::reify();
    println!("The compiler found {} solutions:", towers.len());
    for tower in &towers {
        println!("  {}", Vec::from_iter(tower.iter().map(ToString::to_string)).join(" "));
    }
    assert_eq!(towers.len(), 8);
    assert_eq!(towers, puzzle::towers(&<Cubes as Reify<Vec<_>>>::reify()));
}
