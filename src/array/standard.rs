//! The everyday traits. Each means what it does for the slice of the items.

use super::{Array, HasLen};
use crate::types::{Const, Nat};
use core::borrow::{Borrow, BorrowMut};
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::panic::{RefUnwindSafe, UnwindSafe};

impl<T: Clone, N: Nat> Clone for Array<T, N> {
    #[inline]
    fn clone(&self) -> Self {
        Self::from_fn(|k| self[k].clone())
    }
}

impl<T: Default, N: Nat> Default for Array<T, N> {
    #[inline]
    fn default() -> Self {
        Self::from_fn(|_| T::default())
    }
}

impl<T: fmt::Debug, N: Nat> fmt::Debug for Array<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt(f)
    }
}

impl<T: PartialEq<U>, U, N: Nat> PartialEq<Array<U, N>> for Array<T, N> {
    fn eq(&self, other: &Array<U, N>) -> bool {
        self.as_slice() == other.as_slice()
    }
}

impl<T: PartialEq<U>, U, N: Nat, const K: usize> PartialEq<[U; K]> for Array<T, N>
where
    Const<K>: HasLen<Len = N>,
{
    fn eq(&self, other: &[U; K]) -> bool {
        self.as_slice() == other
    }
}

impl<T: Eq, N: Nat> Eq for Array<T, N> {}

impl<T: PartialOrd, N: Nat> PartialOrd for Array<T, N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.as_slice().partial_cmp(other)
    }
}

impl<T: Ord, N: Nat> Ord for Array<T, N> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_slice().cmp(other)
    }
}

impl<T: Hash, N: Nat> Hash for Array<T, N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_slice().hash(state);
    }
}

impl<T, N: Nat> AsRef<[T]> for Array<T, N> {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T, N: Nat> AsMut<[T]> for Array<T, N> {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T, N: Nat> Borrow<[T]> for Array<T, N> {
    fn borrow(&self) -> &[T] {
        self
    }
}

impl<T, N: Nat> BorrowMut<[T]> for Array<T, N> {
    fn borrow_mut(&mut self) -> &mut [T] {
        self
    }
}

// Generic code cannot see these from the field.
impl<T: Unpin, N: Nat> Unpin for Array<T, N> {}
impl<T: UnwindSafe, N: Nat> UnwindSafe for Array<T, N> {}
impl<T: RefUnwindSafe, N: Nat> RefUnwindSafe for Array<T, N> {}
