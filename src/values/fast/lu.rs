//! The LU decomposition modulo a prime, by columns, so that each entry is one dot product.

use super::prime::Prime;
use alloc::{vec, vec::Vec};

pub struct Lu {
    p: Prime,
    /// L below the diagonal and U from it on, by rows.
    entries: Vec<u64>,
    /// The matrix's rows, as pivoting left them.
    order: Vec<usize>,
    /// The inverses of U's diagonal.
    inverses: Vec<u64>,
    pub determinant: u64,
}

impl Lu {
    /// Of the n×n matrix of these residues; `None` if it is singular.
    pub fn new(p: Prime, n: usize, entry: impl Fn(usize, usize) -> u64) -> Option<Self> {
        let (entries, order) = (vec![0; n * n], Vec::from_iter(0..n));
        let mut lu = Self { p, entries, order, inverses: vec![0; n], determinant: 1 };
        let mut column = vec![0; n];
        for j in 0..n {
            lu.forward(j, |i| entry(i, j), &mut column);
            let pivot = (j..n).find(|&i| column[i] != 0)?;
            if pivot != j {
                (0..j).for_each(|k| lu.entries.swap(j * n + k, pivot * n + k));
                lu.order.swap(j, pivot);
                column.swap(j, pivot);
                lu.determinant = p.minus(0, lu.determinant);
            }
            let inverse = p.inverse(column[j]);
            (lu.determinant, lu.inverses[j]) = (p.times(lu.determinant, column[j]), inverse);
            for (i, &x) in column.iter().enumerate() {
                lu.entries[i * n + j] = if i > j { p.times(x, inverse) } else { x };
            }
        }
        Some(lu)
    }

    /// The column `b` after the first `steps` steps of elimination.
    #[inline(always)]
    fn forward(&self, steps: usize, b: impl Fn(usize) -> u64, column: &mut [u64]) {
        let (p, n) = (self.p, column.len());
        for i in 0..n {
            let known = i.min(steps);
            let done = p.dot(&self.entries[i * n..][..known], &column[..known]);
            column[i] = p.minus(b(self.order[i]), done);
        }
    }

    /// Writes the solution for the right side `b` into `x`.
    pub fn solve(&self, b: impl Fn(usize) -> u64, x: &mut [u64]) {
        let (p, n) = (self.p, x.len());
        self.forward(n, b, x);
        for i in (0..n).rev() {
            let rest = p.minus(x[i], p.dot(&self.entries[i * n..][i + 1..n], &x[i + 1..]));
            x[i] = p.times(rest, self.inverses[i]);
        }
    }
}
