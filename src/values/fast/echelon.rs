//! The rank and the reduced echelon form, from the pivots modulo a prime.
//!
//! Those pivots mark a square block that is regular. Cramer's rule writes the other columns in its
//! terms, and the result is checked in integers. Only an unlucky prime fails the check.

use super::System;
use super::modular::residue;
use super::prime::{Prime, primes};
use crate::values::matrix::grid::dot;
use crate::values::{AbelianGroup, Integer};
use alloc::vec::Vec;

/// A reduced echelon form, without its zero rows.
pub struct Reduced {
    pub pivots: Vec<usize>,
    /// The other columns.
    pub free: Vec<usize>,
    /// Their entries by rows, each times the denominator.
    pub numerators: Vec<Integer>,
    pub denominator: Integer,
}

/// The row and column of each pivot. Modulo a prime the rank can only fall.
fn pivots(system: &System, p: Prime) -> (Vec<usize>, Vec<usize>) {
    let residues = |row: &[Integer]| Vec::from_iter(row.iter().map(|x| residue(p, x)));
    let mut rest = Vec::from_iter(system.entries.chunks(system.width).map(residues).enumerate());
    let (mut rows, mut columns) = (Vec::new(), Vec::new());
    for j in 0..system.width {
        let Some(place) = rest.iter().position(|(_, row)| row[j] != 0) else { continue };
        let (i, pivot) = rest.swap_remove(place);
        let inverse = p.inverse(pivot[j]);
        for (_, row) in rest.iter_mut().filter(|(_, row)| row[j] != 0) {
            let factor = p.times(row[j], inverse);
            p.subtract_multiple(&mut row[j..], factor, &pivot[j..]);
        }
        rows.push(i);
        columns.push(j);
    }
    (rows, columns)
}

pub fn reduced(system: &System) -> Option<Reduced> {
    primes().find_map(|p| attempt(system, pivots(system, p)))
}

pub fn rank(system: &System) -> Option<usize> {
    let found = pivots(system, primes().next()?);
    if found.0.len() == system.n.min(system.width) {
        return Some(found.0.len());
    }
    Some(attempt(system, found).or_else(|| reduced(system))?.pivots.len())
}

fn attempt(system: &System, (rows, pivots): (Vec<usize>, Vec<usize>)) -> Option<Reduced> {
    let free = Vec::from_iter((0..system.width).filter(|j| !pivots.contains(j)));
    let entry = |i: usize, j: usize| &system.entries[i * system.width + j];
    let (mut numerators, mut denominator) = (Vec::new(), 1.into());
    if !rows.is_empty() && !free.is_empty() {
        let block = rows
            .iter()
            .flat_map(|&i| pivots.iter().chain(&free).map(move |&j| entry(i, j).clone()));
        numerators = System {
            n: rows.len(),
            width: system.width,
            entries: block.collect(),
            scale: 1.into(),
        }
        .cramer();
        denominator = numerators.remove(0);
    }
    let column = |k: usize| numerators.iter().skip(k).step_by(free.len());
    // Each free column needs only the pivots before it, and the other rows follow from the block's.
    let is_echelon = free
        .iter()
        .enumerate()
        .all(|(k, j)| column(k).zip(&pivots).all(|(x, pivot)| pivot < j || x.is_zero()));
    let follows = |i: usize| {
        let weights = Vec::from_iter(pivots.iter().map(|&j| entry(i, j).clone()));
        free.iter()
            .enumerate()
            .all(|(k, &j)| dot(&weights, column(k)) == entry(i, j) * &denominator)
    };
    let is_right = is_echelon && (0..system.n).filter(|i| !rows.contains(i)).all(follows);
    is_right.then_some(Reduced { pivots, free, numerators, denominator })
}
