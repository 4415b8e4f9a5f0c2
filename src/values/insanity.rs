//! Instant Insanity, by the textbook search. Read this before the type-level solver.
//!
//! Stack the cubes so that no colour repeats on the tower's front, right, back or left.

use super::{Cube, Error, Result};
use alloc::{vec, vec::Vec};

/// The most cubes that the search holds at once, in finished and unfinished towers.
const CUBE_LIMIT: usize = 10_000_000;

/// Every way to put one of the `candidates` on top of one of the `towers`.
fn extend<C: Copy + Ord>(
    towers: &[Vec<Cube<C>>],
    candidates: &[Cube<C>],
) -> Result<Vec<Vec<Cube<C>>>> {
    let mut taller = Vec::new();
    for tower in towers {
        for &cube in candidates.iter().filter(|cube| cube.allowed(tower)) {
            taller.push([tower, &[cube][..]].concat());
        }
        if taller.len() * (tower.len() + 1) > CUBE_LIMIT {
            return Err(Error::too_large("cubes in partial towers", CUBE_LIMIT as u64));
        }
    }
    Ok(taller)
}

/// Every way to finish the `towers` with the `cubes`, in ascending order.
fn finish<C: Copy + Ord>(
    mut towers: Vec<Vec<Cube<C>>>,
    cubes: &[Cube<C>],
) -> Result<Vec<Vec<Cube<C>>>> {
    for cube in cubes {
        towers = extend(&towers, &cube.orientations())?;
    }
    towers.sort();
    Ok(towers)
}

/// Every solution, in ascending order: each is the same cubes, turned. All 24 orientations of
/// a cube count, even where two look alike. No cubes have one solution, the empty tower.
///
/// It is an error if the partial towers come to more than ten million cubes, which takes many
/// more colours than cubes.
///
/// ```
/// use tyalg::values::{Classic::*, Cube, solutions};
/// let puzzle = [[B, G, W, G, B, R], [W, G, B, W, R, R], [G, W, R, B, R, R], [B, R, G, G, W, W]];
/// assert_eq!(solutions(&puzzle.map(Cube))?.len(), 8);
/// # Ok::<(), tyalg::values::Error>(())
/// ```
pub fn solutions<C: Copy + Ord>(cubes: &[Cube<C>]) -> Result<Vec<Vec<Cube<C>>>> {
    finish(vec![vec![]], cubes)
}

/// One solution from each class of 8, in ascending order. Turning the tower and flipping every
/// cube give the rest; so the first cube need only take its three [`twists`](Cube::twists).
pub fn solution_classes<C: Copy + Ord>(cubes: &[Cube<C>]) -> Result<Vec<Vec<Cube<C>>>> {
    match cubes {
        [] => solutions(cubes),
        [first, rest @ ..] => finish(first.twists().map(|cube| vec![cube]).into(), rest),
    }
}

/// How many [`solutions`] there are.
pub fn solution_count<C: Copy + Ord>(cubes: &[Cube<C>]) -> Result<usize> {
    Ok(if cubes.is_empty() { 1 } else { 8 * solution_classes(cubes)?.len() })
}
