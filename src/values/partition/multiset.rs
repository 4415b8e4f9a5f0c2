//! Multisets: distinct items, and a vector of how often each occurs.

use super::{VectorPartitions, count_vector_partitions, vector_partitions, vector_partitions_into};
use crate::values::{Integer, Result, Ring};
use alloc::{vec, vec::Vec};
use core::{fmt, iter};

/// A collection in which order does not matter and repetition does.
#[derive(Clone, Debug)]
pub struct Multiset<T> {
    items: Vec<T>,
    counts: Vec<usize>,
}

impl<T> Multiset<T> {
    /// The multiset of items that have an order. They are kept sorted.
    pub fn new(items: impl IntoIterator<Item = T>) -> Self
    where
        T: Ord,
    {
        let mut sorted: Vec<T> = items.into_iter().collect();
        sorted.sort();
        Self::tally(sorted, |seen, item| {
            seen.len().checked_sub(1).filter(|&last| seen[last] == *item)
        })
    }

    /// The multiset of items that have only equality, kept in order of first appearance.
    /// Each item is compared with every distinct one before it.
    pub fn from_unordered(items: impl IntoIterator<Item = T>) -> Self
    where
        T: PartialEq,
    {
        Self::tally(items, |seen, item| seen.iter().position(|earlier| earlier == item))
    }

    fn tally(items: impl IntoIterator<Item = T>, find: impl Fn(&[T], &T) -> Option<usize>) -> Self {
        let mut multiset = Self { items: Vec::new(), counts: Vec::new() };
        for item in items {
            if let Some(k) = find(&multiset.items, &item) {
                multiset.counts[k] += 1;
            } else {
                multiset.items.push(item);
                multiset.counts.push(1);
            }
        }
        multiset
    }

    /// How many items there are, with repetitions.
    pub fn len(&self) -> usize {
        self.counts.iter().sum()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    /// How often `item` occurs.
    pub fn multiplicity(&self, item: &T) -> usize
    where
        T: PartialEq,
    {
        self.items.iter().position(|other| other == item).map_or(0, |k| self.counts[k])
    }

    /// The distinct items.
    pub fn distinct(&self) -> &[T] {
        &self.items
    }

    /// How often each of the [`distinct`](Self::distinct) items occurs.
    pub fn counts(&self) -> &[usize] {
        &self.counts
    }

    /// The items, with repetitions.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.items.iter().zip(&self.counts).flat_map(|(item, &count)| iter::repeat_n(item, count))
    }

    /// How many [`partitions`](Self::partitions) there are, with the limit of [`count_vector_partitions`].
    pub fn count_partitions(&self) -> Result<Integer> {
        count_vector_partitions(&self.counts)
    }

    /// How many [`sub_multisets`](Self::sub_multisets) there are.
    pub fn count_sub_multisets(&self) -> Integer {
        Integer::product(self.counts.iter().map(|&count| Integer::from(count + 1)))
    }
}

impl<T: Clone> Multiset<T> {
    /// The items that a vector of counts stands for.
    fn select(&self, counts: &[usize]) -> Vec<T> {
        let mut part = Vec::with_capacity(counts.iter().sum());
        self.items
            .iter()
            .zip(counts)
            .for_each(|(item, &count)| (0..count).for_each(|_| part.push(item.clone())));
        part
    }

    fn read(&self, mut vectors: VectorPartitions) -> impl Iterator<Item = Vec<Vec<T>>> + use<T> {
        let multiset = self.clone();
        iter::from_fn(move || {
            Some(vectors.next_borrowed()?.map(|part| multiset.select(part)).collect())
        })
    }

    /// The ways to split the multiset into parts that are not empty, in the order of the
    /// [`vector_partitions`] of its counts.
    pub fn partitions(&self) -> impl Iterator<Item = Vec<Vec<T>>> + use<T> {
        self.read(vector_partitions(&self.counts))
    }

    /// The partitions that have exactly `k` parts.
    pub fn partitions_into(&self, k: usize) -> impl Iterator<Item = Vec<Vec<T>>> + use<T> {
        self.read(vector_partitions_into(&self.counts, k))
    }

    /// Every multiset within this one, from the empty one to the whole. The count of the first
    /// item changes fastest.
    pub fn sub_multisets(&self) -> impl Iterator<Item = Vec<T>> + use<T> {
        let (multiset, bounds) = (self.clone(), self.counts.clone());
        let next = move |counts: &Vec<usize>| {
            let k = counts.iter().zip(&bounds).position(|(count, bound)| count < bound)?;
            Some(
                iter::repeat_n(0, k)
                    .chain([counts[k] + 1])
                    .chain(counts[k + 1..].iter().copied())
                    .collect(),
            )
        };
        iter::successors(Some(vec![0; self.counts.len()]), next)
            .map(move |counts| multiset.select(&counts))
    }
}

/// The ways to split a set into blocks. Items are told apart by position, even if they are equal.
pub fn set_partitions<T: Clone>(items: &[T]) -> impl Iterator<Item = Vec<Vec<T>>> + use<T> {
    Multiset { items: items.to_vec(), counts: vec![1; items.len()] }.partitions()
}

impl<T: Ord> FromIterator<T> for Multiset<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::new(items)
    }
}

/// The items with repetitions, in the order of [`iter`](Multiset::iter).
impl<T: Clone> IntoIterator for Multiset<T> {
    type Item = T;
    type IntoIter = vec::IntoIter<T>;
    fn into_iter(self) -> Self::IntoIter {
        self.select(&self.counts).into_iter()
    }
}

impl<'a, T> IntoIterator for &'a Multiset<T> {
    type Item = &'a T;
    type IntoIter = vec::IntoIter<&'a T>;
    fn into_iter(self) -> Self::IntoIter {
        Vec::from_iter(self.iter()).into_iter()
    }
}

impl<T: PartialEq> PartialEq for Multiset<T> {
    fn eq(&self, other: &Self) -> bool {
        self.items.len() == other.items.len()
            && self
                .items
                .iter()
                .zip(&self.counts)
                .all(|(item, &count)| other.multiplicity(item) == count)
    }
}

impl<T: Eq> Eq for Multiset<T> {}

/// `{2, 2, 3}`
impl<T: fmt::Display> fmt::Display for Multiset<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{{")?;
        self.iter()
            .enumerate()
            .try_for_each(|(k, item)| write!(f, "{}{item}", if k == 0 { "" } else { ", " }))?;
        write!(f, "}}")
    }
}
