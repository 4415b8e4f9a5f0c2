//! Equilibration: doubling and halving rows and columns until the largest entry of each is near 1.

use super::{Lu, Pivoting};
use crate::values::Ring;
use crate::values::kernel::hints::Hints;
use crate::values::matrix::grid::Workspace;
use crate::values::numbers::float::exponent;

/// Each round halves the distance to go, and no exponent has this many bits.
const ROUNDS: usize = 16;

impl<T: Ring, G: Workspace<T>> Lu<'_, T, G> {
    /// Ruiz's method. Rows and columns each take half of a step, so a symmetric matrix stays so.
    pub(super) fn equilibrate(&mut self) {
        let (a, (height, width)) = (self.a, self.a.size());
        // Scales do not move a partial pivot, so there they matter only near the ends of the range.
        let is_modest = |x| exponent(x).is_none_or(|e| e.abs() < 20);
        if self.pivoting == Pivoting::Partial && a.cells().iter().all(is_modest) {
            return;
        }
        let places = || (0..height).flat_map(|i| (0..width).map(move |j| (i, j)));
        for _ in 0..ROUNDS {
            let (mut row_tops, mut column_tops) = (a.spare(|_| None), a.spare(|_| None));
            for (i, j) in places() {
                let top = exponent(a.cell(i, j)).map(|e| e + self.doublings(i, j));
                (row_tops[i], column_tops[j]) = (row_tops[i].max(top), column_tops[j].max(top));
            }
            let lines = self.rows.iter_mut().chain(self.cols.iter_mut());
            let steps = row_tops.iter().chain(column_tops.iter()).map(|top| top.unwrap_or(0) / 2);
            lines.zip(steps.clone()).for_each(|(line, step)| line.doublings -= step);
            if steps.into_iter().all(|step| step == 0) {
                break;
            }
        }
        for (i, j) in places() {
            self.factors.line_mut(i)[j] = self.scaled(i, j);
        }
    }

    /// How often the entry at (i, j) is doubled.
    pub(super) fn doublings(&self, i: usize, j: usize) -> i32 {
        self.rows[i].doublings + self.cols[j].doublings
    }

    /// The entry at (i, j) of P·R·A·C·Q, before any elimination.
    pub(super) fn scaled(&self, i: usize, j: usize) -> T {
        self.a.cell(self.rows[i].index, self.cols[j].index).doubled(self.doublings(i, j))
    }
}
