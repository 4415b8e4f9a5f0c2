//! Going through the items by value.

use super::raw::{Array, Remaining};
use crate::types::Nat;
use core::{fmt, iter::FusedIterator, slice};

/// # Item by item
impl<T, N: Nat> Array<T, N> {
    /// The array of `f` of each item.
    #[inline]
    pub fn map<U>(self, f: impl FnMut(T) -> U) -> Array<U, N> {
        Array::from_items(self.into_iter().map(f))
    }

    /// The array of pairs, one item from each.
    #[inline]
    pub fn zip<U>(self, other: Array<U, N>) -> Array<(T, U), N> {
        Array::from_items(self.into_iter().zip(other))
    }

    /// The array of references to the items, to `map` or `zip` an array that is only borrowed.
    #[inline]
    pub fn each_ref(&self) -> Array<&T, N> {
        Array::from_fn(|k| &self[k])
    }

    /// The array of items which the caller knows to be enough.
    #[inline]
    pub(super) fn from_items(items: impl IntoIterator<Item = T>) -> Self {
        let mut items = items.into_iter();
        Self::from_fn(|_| items.next().expect("the length has been checked"))
    }
}

/// The items of an [`Array`], by value.
pub struct IntoIter<T, N: Nat>(Remaining<T, N>);

impl<T, N: Nat> IntoIter<T, N> {
    /// The items that are still to come.
    pub fn as_slice(&self) -> &[T] {
        self.0.as_slice()
    }
}

impl<T, N: Nat> Iterator for IntoIter<T, N> {
    type Item = T;
    #[inline]
    fn next(&mut self) -> Option<T> {
        self.0.take(false)
    }
    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.as_slice().iter().size_hint()
    }
}

impl<T, N: Nat> DoubleEndedIterator for IntoIter<T, N> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        self.0.take(true)
    }
}

impl<T, N: Nat> ExactSizeIterator for IntoIter<T, N> {}
impl<T, N: Nat> FusedIterator for IntoIter<T, N> {}

impl<T: fmt::Debug, N: Nat> fmt::Debug for IntoIter<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoIter").field(&self.as_slice()).finish()
    }
}

impl<T, N: Nat> IntoIterator for Array<T, N> {
    type Item = T;
    type IntoIter = IntoIter<T, N>;
    #[inline]
    fn into_iter(self) -> IntoIter<T, N> {
        IntoIter(Remaining::all_of(self))
    }
}

impl<'a, T, N: Nat> IntoIterator for &'a Array<T, N> {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;
    fn into_iter(self) -> slice::Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T, N: Nat> IntoIterator for &'a mut Array<T, N> {
    type Item = &'a mut T;
    type IntoIter = slice::IterMut<'a, T>;
    fn into_iter(self) -> slice::IterMut<'a, T> {
        self.iter_mut()
    }
}
