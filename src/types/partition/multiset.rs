//! A multiset is its distinct items, and a vector of how often each occurs.

use super::vector::Splits;
use crate::list;
use crate::types::kernel::logic::Tied;
use crate::types::kernel::numeral::school::{Next, Previous};
use crate::types::kernel::numeral::tables::{D0, D1};
use crate::types::kernel::order::Order;
use crate::types::kernel::term::{Head, Select, Tail, Term};
use crate::types::list::items::{Copies, Count, Each, Flatten, Join};
use crate::types::list::sort::{Distinct, Sorted};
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
    type Occurrences<K: Order, X, L> as OccurrencesCall = match L {
        [] => D0,
        [H, ..T] => Select<Tied<K::Cmp<H, X>>, Next<Occurrences<K, X, T>>, Occurrences<K, X, T>>,
    }

    /// The distinct items: sorted if they have an order, and else as they first appear.
    type Support<K: Order, L> as SupportCall = if K::IsOrdered { Sorted<K, Distinct<K, L>> } else { Distinct<K, L> }

    type Selected<Items, Counts> as SelectedCall =
        match Items { [] => HNil, [H, ..T] => Join<Copies<H, Head<Counts>>, Selected<T, Tail<Counts>>> }

    pub type SplitsOf<K: Order, L> as SplitsOfCall = { Each<SelectingEach<Support<K, L>>, Splits<Multiplicities<K, L>>> }

    /// The items are told apart by position, so each has the count 1.
    pub type BlocksOf<L> as BlocksOfCall = { Each<SelectingEach<L>, Splits<Copies<D1, Count<L>>>> }

    pub type PartsOf<K: Order, L> as PartsOfCall = { Each<Selecting<Support<K, L>>, Within<Multiplicities<K, L>>> }

    /// Every vector up to V, with the first count changing fastest.
    type Within<V> as WithinCall = match V { [] => list![HNil], [H, ..T] => Flatten<Each<Extending<H>, Within<T>>> }

    type UpTo<N, Counts, Later> as UpToCall =
        if N { UpTo<Previous<N>, Counts, HCons<HCons<N, Counts>, Later>> } else { HCons<HCons<D0, Counts>, Later> }
}

type Multiplicities<K, L> = Each<Counting<K, L>, Support<K, L>>;
