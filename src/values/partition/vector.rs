//! Partitions of a vector of counts, after Yorgey. Every other kind of partition is one of these.
//!
//! ```text
//! partitions(v, least) = [v], then
//!     for p from half(v) down to least, in dictionary order, with p ≤ v in each coordinate:
//!         p followed by each of partitions(v − p, p)
//! ```
//!
//! Parts never decrease, so each partition comes once; and no part passes half of what is
//! left, so every choice leads to one.

use alloc::vec::Vec;
use core::iter::FusedIterator;
use core::slice::ChunksExact;

/// The iterator of [`vector_partitions`] and [`vector_partitions_into`].
#[derive(Clone, Debug)]
pub struct VectorPartitions {
    /// The current parts, one after another.
    parts: Vec<usize>,
    /// The length of the vector.
    width: usize,
    /// How many parts there must be, if that is fixed.
    exactly: Option<usize>,
    stage: Stage,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Stage {
    First,
    Later,
    Finished,
}

/// The ways to write `vector` as a sum of nonzero vectors, each with its parts in ascending order.
pub fn vector_partitions(vector: &[usize]) -> VectorPartitions {
    let parts = if is_zero(vector) { Vec::new() } else { vector.to_vec() };
    VectorPartitions { parts, width: vector.len(), exactly: None, stage: Stage::First }
}

/// The [`vector_partitions`] that have exactly `k` parts, in the same order.
pub fn vector_partitions_into(vector: &[usize], k: usize) -> VectorPartitions {
    let total = total(vector);
    let possible = k <= total && (k > 0 || total == 0);
    let stage = if possible { Stage::First } else { Stage::Finished };
    VectorPartitions { exactly: Some(k), stage, ..vector_partitions(vector) }
}

/// Every vector that is at most `bound` in each coordinate, in Yorgey's order: that of a dictionary,
/// from `bound` down to zero.
///
/// ```
/// use tyalg::values::partition::vectors_within;
/// assert!(vectors_within(&[1, 2]).eq([[1, 2], [1, 1], [1, 0], [0, 2], [0, 1], [0, 0]]));
/// ```
pub fn vectors_within(bound: &[usize]) -> impl FusedIterator<Item = Vec<usize>> + use<> {
    let bound = bound.to_vec();
    core::iter::successors(Some(bound.clone()), move |vector| {
        let k = vector.iter().rposition(|&count| count > 0)?;
        Some([&vector[..k], &[vector[k] - 1], &bound[k + 1..]].concat())
    })
}

/// The sum of the counts, or `usize::MAX` if it is more.
pub(super) fn total(vector: &[usize]) -> usize {
    vector.iter().copied().fold(0, usize::saturating_add)
}

fn is_zero(vector: &[usize]) -> bool {
    vector.iter().all(|&n| n == 0)
}

impl VectorPartitions {
    /// The parts of the next partition, borrowed. Unlike `next`, it allocates nothing.
    pub fn next_borrowed(&mut self) -> Option<ChunksExact<'_, usize>> {
        let found = match self.stage {
            Stage::First => true,
            Stage::Later => !self.parts.is_empty() && self.advance(),
            Stage::Finished => false,
        };
        self.stage = if found { Stage::Later } else { Stage::Finished };
        if let (true, Some(k)) = (found && !self.parts.is_empty(), self.exactly) {
            (2..=k + 1 - self.parts.len() / self.width)
                .rev()
                .for_each(|ways| self.split_last(ways));
        }
        found.then(|| self.parts.chunks_exact(self.width.max(1)))
    }

    /// Splits the last part if that is allowed, and otherwise lowers the latest part that can be.
    fn advance(&mut self) -> bool {
        if self.exactly.is_none() {
            self.split_last(2);
            if self.is_ascending() {
                return true;
            }
            self.merge_last();
        }
        while self.parts.len() > self.width {
            self.lower_last();
            if self.is_ascending() {
                return true;
            }
            self.merge_last();
        }
        false
    }

    /// The last part but one, and the last.
    fn last_two(&mut self) -> impl DoubleEndedIterator<Item = (&mut usize, &mut usize)> {
        let start = self.parts.len() - 2 * self.width;
        let (part, rest) = self.parts[start..].split_at_mut(self.width);
        part.iter_mut().zip(rest)
    }

    /// Takes from the last part the greatest vector that can be the least of `ways` parts of it.
    /// In each coordinate the parts that are still tied share equally, and those that get one
    /// more are no longer tied.
    fn split_last(&mut self, mut ways: usize) {
        self.parts.extend_from_within(self.parts.len() - self.width..);
        for (part, rest) in self.last_two() {
            let (share, extra) = match ways {
                1 => (*rest, 0),
                2 => (*rest / 2, *rest % 2),
                _ => (*rest / ways, *rest % ways),
            };
            (*part, *rest, ways) = (share, *rest - share, ways - extra);
        }
    }

    /// Counts the last part but one down by one, as a number whose digits the total bounds.
    fn lower_last(&mut self) {
        for (part, rest) in self.last_two().rev() {
            if *part > 0 {
                return (*part, *rest) = (*part - 1, *rest + 1);
            }
            core::mem::swap(part, rest);
        }
    }

    fn merge_last(&mut self) {
        self.last_two().for_each(|(part, rest)| *part += *rest);
        self.parts.truncate(self.parts.len() - self.width);
    }

    /// Whether the last part but one is nonzero, and not below the part before it.
    fn is_ascending(&self) -> bool {
        let (earlier, part) =
            self.parts[..self.parts.len() - self.width].split_at(self.parts.len() - 2 * self.width);
        if earlier.is_empty() {
            !is_zero(part)
        } else {
            part >= &earlier[earlier.len() - self.width..]
        }
    }
}

impl Iterator for VectorPartitions {
    type Item = Vec<Vec<usize>>;
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.next_borrowed()?.map(<[usize]>::to_vec).collect())
    }
}

impl FusedIterator for VectorPartitions {}
