//! Bird and Wadler's search for Instant Insanity, written as plain Rust and run by the compiler.

use tyalg::types::prelude::*;
use tyalg::types::{B, Cube, G, R, W};
use tyalg_promote::promote;

#[promote]
mod puzzle {
    use tyalg::values::{Classic, Cube};

    pub type Tower = Vec<Cube<Classic>>;

    /// Every way to put the cubes on the tower, so that no side shows a colour twice.
    pub fn towers(cubes: &[Cube<Classic>], tower: &[Cube<Classic>]) -> Vec<Tower> {
        let [rest @ .., cube] = cubes else { return vec![tower.to_vec()] };
        let fitting = cube.orientations().into_iter().filter(|turned| turned.allowed(tower));
        fitting.flat_map(|turned| towers(rest, &[&[turned], tower].concat())).collect()
    }
}

type Cubes = list![
    Cube<B, G, W, G, B, R>,
    Cube<W, G, B, W, R, R>,
    Cube<G, W, R, B, R, R>,
    Cube<B, R, G, G, W, W>,
];

fn main() {
    let towers: Vec<puzzle::Tower> = puzzle::Towers::<Cubes, list![]>::reify();
    println!("The compiler found {} solutions:", towers.len());
    for tower in &towers {
        println!("  {}", Vec::from_iter(tower.iter().map(ToString::to_string)).join(" "));
    }
    assert_eq!(towers.len(), 8);
    assert_eq!(towers, puzzle::towers(&<Cubes as Reify<Vec<_>>>::reify(), &[]));
}
