//! Joining arrays and taking them apart. Each of these only regroups the items.

use super::raw::{Array, joined, parted, regroup};
use crate::proof::{AtMost, Equals};
use crate::types::bounds::{CanAdd, CanMultiply, CanQuot, CanRem, CanSubtract};
use crate::types::forms::D1;
use crate::types::{Diff, Nat, Prod, Quot, Rem, SaturatingDiff, Sum};

/// So many chunks of `K` items, and the items that are left over.
type Chunked<T, K, Count, Over> = (Array<Array<T, K>, Count>, Array<T, Over>);

/// # Joining
impl<T, N: Nat> Array<T, N> {
    /// These items, and then those of `back`.
    #[inline]
    pub const fn concat<M: Nat>(self, back: Array<T, M>) -> Array<T, Sum<N, M>> {
        joined::<T, _, _, _>(self, back)
    }

    /// These items, and then `last`.
    #[inline]
    pub const fn push(self, last: T) -> Array<T, Sum<N, D1>> {
        joined::<T, _, _, _>(self, last)
    }

    /// The same array, under another spelling of its length. See [`prove!`](crate::prove).
    #[inline]
    pub const fn cast<M: Nat>(self, _proof: Equals<N, M>) -> Array<T, M> {
        regroup::<T, _, _>(self)
    }
}

impl<T, K: Nat, M: Nat> Array<Array<T, K>, M> {
    /// The items of `M` arrays of `K`, in order.
    #[inline]
    pub const fn flatten(self) -> Array<T, Prod<M, K>> {
        regroup::<T, _, _>(self)
    }
}

/// # Undoing a join
///
/// You give the lengths of the parts, usually by the type of the result, and the compiler checks
/// that they make `N`. Generic code needs no bound.
impl<T, N: Nat> Array<T, N> {
    /// The two arrays whose [`concat`](Self::concat) this is.
    ///
    /// ```
    /// # use tyalg::{array::Array, types::prelude::*};
    /// fn body<H: Nat, B: Nat>(packet: Array<u8, Sum<H, B>>) -> Array<u8, B> {
    ///     packet.split::<H, B>().1
    /// }
    /// assert_eq!(body::<nat!(1), nat!(2)>(Array::from([9, 1, 2])), [1, 2]);
    /// ```
    #[inline]
    pub const fn split<A, B: Nat>(self) -> (Array<T, A>, Array<T, B>)
    where
        A: Nat + CanAdd<B, Output = N>,
    {
        parted::<T, _, _, _>(self)
    }

    /// The array and the item whose [`push`](Self::push) this is.
    #[inline]
    pub const fn pop<M>(self) -> (Array<T, M>, T)
    where
        M: Nat + CanAdd<D1, Output = N>,
    {
        parted::<T, _, _, _>(self)
    }

    /// The `M` arrays of `K` whose [`flatten`](Self::flatten) this is.
    #[inline]
    pub const fn unflatten<M, K: Nat>(self) -> Array<Array<T, K>, M>
    where
        M: Nat + CanMultiply<K, Output = N>,
    {
        regroup::<T, _, _>(self)
    }
}

/// # Cutting
///
/// The compiler works out the lengths of the parts.
impl<T, N: Nat> Array<T, N> {
    /// The first `K` items, and the rest.
    ///
    /// ```
    /// # use tyalg::{array::Array, types::prelude::*};
    /// let (front, back) = Array::from([1, 2, 3]).split_after::<nat!(1)>();
    /// assert!(front == [1] && back == [2, 3]);
    /// ```
    #[inline]
    pub const fn split_after<K: Nat>(self) -> (Array<T, K>, Array<T, Diff<N, K>>)
    where
        N: CanSubtract<K>,
    {
        parted::<T, _, _, _>(self)
    }

    /// The same, with a proof in place of the bound.
    ///
    /// ```
    /// # use tyalg::{array::Array, prove, types::prelude::*};
    /// fn first_row<N: Nat>(square: Array<u8, Prod<N, N>>) -> Array<u8, N> {
    ///     square.split_by(prove!(N <= N * N)).0
    /// }
    /// assert_eq!(first_row::<nat!(2)>(Array::from([1, 2, 3, 4])), [1, 2]);
    /// ```
    #[inline]
    pub const fn split_by<K: Nat>(
        self,
        _proof: AtMost<K, N>,
    ) -> (Array<T, K>, Array<T, SaturatingDiff<N, K>>) {
        parted::<T, _, _, _>(self)
    }

    /// All but the last item, and that item.
    #[inline]
    pub const fn pop_back(self) -> (Array<T, Diff<N, D1>>, T)
    where
        N: CanSubtract<D1>,
    {
        parted::<T, _, _, _>(self)
    }

    /// As many chunks of `K` items as there are, and the items that are left over. If `K` is a known
    /// number, generic code needs no bound.
    ///
    /// ```
    /// # use tyalg::{array::Array, types::prelude::*};
    /// let (pairs, over) = Array::from([1, 2, 3, 4, 5]).into_chunks::<nat!(2)>();
    /// assert!(pairs == [[1, 2], [3, 4]] && over == [5]);
    /// ```
    #[inline]
    pub const fn into_chunks<K: Nat>(self) -> Chunked<T, K, Quot<N, K>, Rem<N, K>>
    where
        N: CanQuot<K> + CanRem<K>,
    {
        parted::<T, _, _, _>(self)
    }
}
