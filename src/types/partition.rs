//! Partitions of vectors, integers and multisets, in the order of the mirror.
//!
//! ```text
//! partitions(v, least) = [v], then
//!     for p from half(v) down to least, in dictionary order, with p ≤ v in each coordinate:
//!         p followed by each of partitions(v − p, p)
//! ```

use super::Naturals;
use super::arithmetic::IsNatural;
use super::digit::{D0, D1};
use super::digits::{Half, IsOdd, NatSub, Next, Previous};
use super::logic::{Below, Tied};
use super::matrix::rows::{AllZero, Repeat};
use super::order::{ListOf, Order, Uniform};
use super::sequence::{Each, Flatten, Join, Prepend};
use super::sort::{Distinct, Sorted};
use super::structure::Element;
use super::term::{Head, Select, Tail, Term, Thunk};
use crate::list;
use frunk_core::hlist::{HCons, HNil};

action! {
    Counting<K: Order, L: Term> = |X| Occurrences<K, X, L>;
    /// The items that a vector of counts stands for.
    Selecting<Items: Term> = |Counts| Selected<Items, Counts>;
    SelectingEach<Items: Term> = |Parts| Each<Selecting<Items>, Parts>;
    Flattening = |Parts| Flatten<Parts>;
    /// A vector with each first count up to N before it.
    Extending<N: Term> = |Counts| UpTo<N, Counts, HNil>;
}

define! {
    type Splits<V> as SplitsCall = if AllZero<V> { list![HNil] } else { From<V, Least<V>> }

    /// (0, …, 0, 1), the least vector that is not zero.
    type Least<V> as LeastCall = if Tail<V> { HCons<D0, Least<Tail<V>>> } else { list![D1] }

    type From<V, Lowest> as FromCall = { HCons<list![V], Beginning<HalfOf<V>, V, Lowest>> }

    /// The partitions of V whose first part is P or less.
    type Beginning<P, V, Lowest> as BeginningCall =
        if Below<<ListOf<Naturals> as Order>::Cmp<P, Lowest>> {
            HNil
        } else {
            Join<Each<Prepend<P>, From<Less<V, P>, P>>, Beginning<Lower<P, V>, V, Lowest>>
        }

    /// The greatest p with p ≤ v − p. After an odd count the other half is ahead, so p takes the rest.
    type HalfOf<V> as HalfOfCall = match V { [] => HNil, [H, ..T] => HCons<Half<H>, Select<IsOdd<H>, T, HalfOf<T>>> }

    type Less<V, P> as LessCall = match V { [] => HNil, [H, ..T] => HCons<NatSub<H, Head<P>>, Less<T, Tail<P>>> }

    /// P counted down by one, as a number whose digits V bounds.
    type Lower<P, V> as LowerCall =
        if AllZero<Tail<P>> { HCons<Previous<Head<P>>, Tail<V>> } else { HCons<Head<P>, Lower<Tail<P>, Tail<V>>> }

    type Occurrences<K: Order, X, L> as OccurrencesCall = match L {
        [] => D0,
        [H, ..T] => Select<Tied<K::Cmp<H, X>>, Next<Occurrences<K, X, T>>, Occurrences<K, X, T>>,
    }

    /// The distinct items: sorted if they have an order, and else as they first appear.
    type Support<K: Order, L> as SupportCall = if K::IsOrdered { Sorted<K, Distinct<K, L>> } else { Distinct<K, L> }

    type Selected<Items, Counts> as SelectedCall =
        match Items { [] => HNil, [H, ..T] => Join<Repeat<H, Head<Counts>>, Selected<T, Tail<Counts>>> }

    pub type SplitsOf<K: Order, L> as SplitsOfCall = { Each<SelectingEach<Support<K, L>>, Splits<Multiplicities<K, L>>> }

    pub type PartsOf<K: Order, L> as PartsOfCall = { Each<Selecting<Support<K, L>>, Within<Multiplicities<K, L>>> }

    /// Every vector up to V, with the first count changing fastest.
    type Within<V> as WithinCall = match V { [] => list![HNil], [H, ..T] => Flatten<Each<Extending<H>, Within<T>>> }

    type UpTo<N, Counts, Later> as UpToCall =
        if N { UpTo<Previous<N>, Counts, HCons<HCons<N, Counts>, Later>> } else { HCons<HCons<D0, Counts>, Later> }
}

type Multiplicities<K, L> = Each<Counting<K, L>, Support<K, L>>;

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
    /// # use tyalg::prelude::*;
    /// assert_eq!(show::<Partitions<nat!(3)>>(), "[[3], [1, 2], [1, 1, 1]]");
    /// ```
    pub type Partitions<N: Element> as CanPartition -> Any
    where IsNatural<N> => IsACount { Each<Flattening, Splits<list![N::Digits]>> }

    /// The ways to write a list of natural numbers as a sum of nonzero ones.
    pub type VectorPartitions<V: Counts> as CanPartitionVector -> Any where V => Counts { Splits<V::Naturals> }

    /// The ways to split a list, taken as a multiset, into parts that are not empty.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_eq!(show::<MultisetPartitions<list![R, R]>>(), "[[[R, R]], [[R], [R]]]");
    /// assert_eq!(show::<SubMultisets<list![G, R]>>(), "[[], [R], [G], [R, G]]");
    /// ```
    pub type MultisetPartitions<L: Uniform> as CanPartitionMultiset -> Any { SplitsOf<L::Items, L> }

    /// Every multiset within a list, from the empty one to the whole.
    pub type SubMultisets<L: Uniform> as HasSubMultisets -> Any { PartsOf<L::Items, L> }
}
