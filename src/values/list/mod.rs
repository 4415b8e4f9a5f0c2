//! Lists as slices and vectors, under the names of the type-level operations.
//!
//! ```
//! use tyalg::values::list::{dedup, sort};
//! assert_eq!(dedup(&[3, 1, 3, 2]), [3, 1, 2]);
//! assert_eq!(sort(&[3, 1, 3, 2]), [1, 2, 3, 3]);
//! ```

use crate::values::{Error, Result};
use alloc::vec::Vec;

/// The number of items.
pub fn length<T>(list: &[T]) -> usize {
    list.len()
}

/// The items of `a`, then those of `b`.
pub fn concat<T: Clone>(a: &[T], b: &[T]) -> Vec<T> {
    [a, b].concat()
}

/// The items, last first.
pub fn reverse<T: Clone>(list: &[T]) -> Vec<T> {
    list.iter().rev().cloned().collect()
}

/// The item at `index`, counted from 0.
pub fn nth<T>(list: &[T], index: usize) -> Result<&T> {
    Error::check_index(index, list.len()).map(|()| &list[index])
}

/// The first item.
pub fn head<T>(list: &[T]) -> Result<&T> {
    nth(list, 0)
}

/// The items after the first.
pub fn tail<T>(list: &[T]) -> Result<&[T]> {
    head(list).map(|_| &list[1..])
}

/// The first `n` items, or all of them if there are fewer.
pub fn take<T>(list: &[T], n: usize) -> &[T] {
    &list[..n.min(list.len())]
}

/// The items after the first `n`, or none if there are fewer.
pub fn skip<T>(list: &[T], n: usize) -> &[T] {
    &list[n.min(list.len())..]
}

/// `n` copies of `item`.
pub fn repeat<T: Clone>(item: T, n: usize) -> Vec<T> {
    alloc::vec![item; n]
}

/// The numbers from `start` up to `end`, without it.
pub fn range(start: usize, end: usize) -> Vec<usize> {
    (start..end).collect()
}

/// The position of the first item that equals `item`, counted from 0.
pub fn index_of<T: PartialEq>(list: &[T], item: &T) -> Option<usize> {
    list.iter().position(|other| other == item)
}

/// `f` of each item.
pub fn map<T, U>(f: impl FnMut(&T) -> U, list: &[T]) -> Vec<U> {
    list.iter().map(f).collect()
}

/// The items for which `keep` holds.
pub fn filter<T: Clone>(mut keep: impl FnMut(&T) -> bool, list: &[T]) -> Vec<T> {
    list.iter().filter(|item| keep(item)).cloned().collect()
}

/// f(… f(f(start, first), second) …, last)
pub fn fold<T, U>(f: impl FnMut(U, &T) -> U, start: U, list: &[T]) -> U {
    list.iter().fold(start, f)
}

/// The lists that `f` gives for each item, joined.
pub fn flat_map<T, U>(f: impl FnMut(&T) -> Vec<U>, list: &[T]) -> Vec<U> {
    list.iter().flat_map(f).collect()
}

/// The pairs of items at equal positions, as far as the shorter list goes.
pub fn zip<T: Clone, U: Clone>(a: &[T], b: &[U]) -> Vec<(T, U)> {
    a.iter().cloned().zip(b.iter().cloned()).collect()
}

/// Whether `test` holds for every item.
pub fn all<T>(test: impl FnMut(&T) -> bool, list: &[T]) -> bool {
    list.iter().all(test)
}

/// Whether `test` holds for some item.
pub fn any<T>(test: impl FnMut(&T) -> bool, list: &[T]) -> bool {
    list.iter().any(test)
}

/// Whether some item equals `item`.
pub fn contains<T: PartialEq>(list: &[T], item: &T) -> bool {
    list.contains(item)
}

/// The items in ascending order.
pub fn sort<T: Clone + Ord>(list: &[T]) -> Vec<T> {
    let mut sorted = list.to_vec();
    sorted.sort();
    sorted
}

/// The first occurrence of each item. Unlike `Vec::dedup`, equal items need not be neighbours.
pub fn dedup<T: Clone + PartialEq>(list: &[T]) -> Vec<T> {
    let mut seen = Vec::new();
    for item in list {
        if !seen.contains(item) {
            seen.push(item.clone());
        }
    }
    seen
}
