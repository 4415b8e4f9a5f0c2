//! Instant Insanity, by the textbook search. Read this before the type-level solver.
//!
//! Stack the cubes so that no colour repeats on the tower's front, right, back or left.

use crate::values::{Cube, Error, Result};
use alloc::vec::Vec;

/// The most solutions in a list.
const LIST_LIMIT: usize = 500_000;
/// The most towers, finished or not, that a search builds.
const SEARCH_LIMIT: usize = 20_000_000;

type Tower<C> = Vec<Cube<C>>;

/// Calls `found` with every way to finish the tower, taking one cube from each list of `choices`.
fn search<C: Copy + Eq>(
    tower: &mut Tower<C>,
    choices: &[Vec<Cube<C>>],
    budget: &mut usize,
    found: &mut impl FnMut(&Tower<C>) -> Result<()>,
) -> Result<()> {
    *budget =
        budget.checked_sub(1).ok_or(Error::too_large("towers in a search", SEARCH_LIMIT as u64))?;
    let Some((orientations, later)) = choices.split_first() else { return found(tower) };
    for &cube in orientations {
        if cube.allowed(tower) {
            tower.push(cube);
            search(tower, later, budget, found)?;
            tower.pop();
        }
    }
    Ok(())
}

/// The choices that give one solution of each class: the first cube takes only its twists.
fn up_to_symmetry<C: Copy>(cubes: &[Cube<C>]) -> Vec<Vec<Cube<C>>> {
    cubes
        .iter()
        .enumerate()
        .map(|(k, cube)| if k == 0 { cube.twists().into() } else { cube.orientations() })
        .collect()
}

/// Every tower of the choices, in ascending order.
fn list<C: Copy + Ord>(choices: &[Vec<Cube<C>>]) -> Result<Vec<Tower<C>>> {
    let mut towers = Vec::new();
    search(&mut Vec::new(), choices, &mut { SEARCH_LIMIT }, &mut |tower| {
        towers.push(tower.clone());
        if towers.len() > LIST_LIMIT {
            Err(Error::too_large("a list of solutions", LIST_LIMIT as u64))
        } else {
            Ok(())
        }
    })?;
    towers.sort();
    Ok(towers)
}

/// Every solution, in ascending order: each is the same cubes, turned. All 24 orientations of
/// a cube count, even where two look alike. No cubes have one solution, the empty tower.
///
/// More than 500,000 solutions, or twenty million towers on the way, are an error.
///
/// ```
/// use tyalg::values::{Classic::*, Cube, solutions};
/// let puzzle = [[B, G, W, G, B, R], [W, G, B, W, R, R], [G, W, R, B, R, R], [B, R, G, G, W, W]];
/// assert_eq!(solutions(&puzzle.map(Cube))?.len(), 8);
/// # Ok::<(), tyalg::values::Error>(())
/// ```
pub fn solutions<C: Copy + Ord>(cubes: &[Cube<C>]) -> Result<Vec<Vec<Cube<C>>>> {
    list(&Vec::from_iter(cubes.iter().map(|cube| cube.orientations())))
}

/// One solution from each class of 8, in ascending order. Turning the tower and flipping every
/// cube give the rest; so the first cube need only take its three [`twists`](Cube::twists).
pub fn solution_classes<C: Copy + Ord>(cubes: &[Cube<C>]) -> Result<Vec<Vec<Cube<C>>>> {
    list(&up_to_symmetry(cubes))
}

/// How many [`solutions`] there are.
pub fn solution_count<C: Copy + Ord>(cubes: &[Cube<C>]) -> Result<usize> {
    let mut classes = 0;
    search(&mut Vec::new(), &up_to_symmetry(cubes), &mut { SEARCH_LIMIT }, &mut |_| {
        classes += 1;
        Ok(())
    })?;
    Ok(if cubes.is_empty() { 1 } else { 8 * classes })
}
