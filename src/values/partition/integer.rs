//! Partitions of an integer: those of a vector of one coordinate, in the same order.

use alloc::{vec, vec::Vec};
use core::iter::FusedIterator;

/// The iterator of [`partitions`].
#[derive(Clone, Debug)]
pub struct Partitions {
    parts: Vec<usize>,
    started: bool,
}

/// The ways to write `n` as a sum of positive numbers, each with its parts in ascending order.
pub fn partitions(n: usize) -> Partitions {
    Partitions { parts: if n == 0 { Vec::new() } else { vec![n] }, started: false }
}

impl Partitions {
    /// The next partition, borrowed. Unlike `next`, it allocates nothing.
    #[inline]
    pub fn next_borrowed(&mut self) -> Option<&[usize]> {
        if !core::mem::replace(&mut self.started, true) {
            return Some(&self.parts);
        }
        // Try to take half of the last part; failing that, one less than was taken before it.
        let mut rest = self.parts.pop()?;
        let mut part = rest / 2;
        while part < self.parts.last().copied().unwrap_or(1) {
            let previous = self.parts.pop()?;
            (part, rest) = (previous - 1, rest + previous);
        }
        self.parts.extend([part, rest - part]);
        Some(&self.parts)
    }
}

impl Iterator for Partitions {
    type Item = Vec<usize>;
    #[inline]
    fn next(&mut self) -> Option<Vec<usize>> {
        self.next_borrowed().map(<[usize]>::to_vec)
    }
}

impl FusedIterator for Partitions {}
