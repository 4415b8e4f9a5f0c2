//! Partitions of integers, vectors and multisets.

use crate::list;
use crate::types::kernel::order::Uniform;
use crate::types::kernel::structure::Element;
use crate::types::kernel::term::{Term, Thunk};
use crate::types::list::items::Each;
use crate::types::numbers::checked::rules::IsNatural;
use crate::types::partition::multiset::{BlocksOf, Flattening, PartsOf, SplitsOf};
use crate::types::partition::vector::Splits;
use frunk_core::hlist::{HCons, HNil};

rule! {
    IsACount: "only a natural number can be partitioned or factored", "write it as `nat!(10)`";
}

/// A list of natural numbers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of natural numbers",
    note = "write one as `vect![2, 1]`"
)]
pub trait Counts {
    /// The same, in decimal.
    type Naturals: Term;
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
}

impl Counts for HNil {
    type Naturals = HNil;
    type Pass<T: Thunk> = T;
}

impl<H: Element, Rest: Counts> Counts for HCons<H, Rest>
where
    IsNatural<H>: IsACount,
{
    type Naturals = HCons<H::Digits, Rest::Naturals>;
    type Pass<T: Thunk> = <IsNatural<H> as IsACount>::Pass<Rest::Pass<T>>;
}

operation! {
    /// The ways to write N as a sum of positive numbers, each with its parts in ascending order.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::Partitions;
    /// assert_eq!(show::<Partitions<nat!(3)>>(), "[[3], [1, 2], [1, 1, 1]]");
    /// ```
    pub type Partitions<N: Element> as CanPartition -> Any
    where IsNatural<N> => IsACount { Each<Flattening, Splits<list![N::Digits]>> }

    /// The ways to write a list of natural numbers as a sum of nonzero ones.
    pub type VectorPartitions<V: Counts> as CanPartitionVector -> Any where V => Counts { Splits<V::Naturals> }

    /// The ways to split a list, taken as a multiset, into parts that are not empty.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{G, MultisetPartitions, R, SubMultisets};
    /// assert_eq!(show::<MultisetPartitions<list![R, R]>>(), "[[[R, R]], [[R], [R]]]");
    /// assert_eq!(show::<SubMultisets<list![G, R]>>(), "[[], [R], [G], [R, G]]");
    /// ```
    pub type MultisetPartitions<L: Uniform> as CanPartitionMultiset -> Any { SplitsOf<L::Items, L> }

    /// The ways to split a list into blocks. Items are told apart by position, even if they are equal.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// assert_eq!(show::<tyalg::types::SetPartitions<list![u8, u16]>>(), "[[[u8, u16]], [[u16], [u8]]]");
    /// ```
    pub type SetPartitions<L: Uniform> as CanPartitionSet -> List { BlocksOf<L> }

    /// Every multiset within a list, from the empty one to the whole.
    pub type SubMultisets<L: Uniform> as HasSubMultisets -> Any { PartsOf<L::Items, L> }
}
