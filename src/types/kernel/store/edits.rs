//! A list that a loop changes is held in two parts: the list as it was, and a *log* of the changes
//! since. A log is a pair of a vector of options and a count, or is empty. Only a long vector has
//! one.

use super::form::{IsVector, Item, Len, Pushed, StartOf, TreeOf, Vector, WithItem};
use super::trie::{Filled, Trie};
use crate::types::kernel::logic::{And, Just, Nothing};
use crate::types::kernel::numeral::quick::Counts;
use crate::types::kernel::numeral::school::{Dec, High, NatLess};
use crate::types::kernel::numeral::tables::{D0, D1, D3};
use crate::types::kernel::term::{Head, Select, Tail, Term, Truth};
use frunk_core::hlist::HNil;

/// A change to a list.
pub trait Edit {
    /// The list after it.
    type Made<L: Term, N: Term, X: Term>: Term;
}

/// X becomes the item at N.
pub struct Assigning;
/// X becomes one more item.
pub struct Pushing;

impl Edit for Assigning {
    type Made<L: Term, N: Term, X: Term> = WithItem<L, N, X>;
}

impl Edit for Pushing {
    type Made<L: Term, N: Term, X: Term> = Pushed<L, X>;
}

type IsLong<L> = And<IsVector<L>, Truth<High<High<Len<L>>>>>;
type HasRoom<Log> = And<Truth<Log>, NatLess<Tail<Log>, Dec<D3, D0>>>;
/// The vector or the list that has the present length.
type Latest<L, Log> = Select<Log, Head<Log>, L>;
type Blank<L> = Vector<Filled<Nothing>, StartOf<L>, Len<L>>;

/// The number of items now.
pub type EditedLen<L, Log> = Len<Latest<L, Log>>;

define! {
    /// The list as it is now.
    pub type Edited<L, Log> as EditedCall =
        if Log { Vector<<TreeOf<Log::Head> as Trie>::Over<TreeOf<L>>, StartOf<L>, Len<Log::Head>> } else { L }

    /// The item at N now.
    pub type EditedItem<L, Log, N> as EditedItemCall =
        if Select<Log, Item<Log::Head, N>, HNil> { Head<Item<Log::Head, N>> } else { Item<L, N> }

    /// The first part, after a change.
    pub type ListAfter<E: Edit, L, Log, N, X> as ListAfterCall =
        if IsLong<L> { Kept<L, Log> } else { E::Made<L, N, X> }

    type Kept<L, Log> as KeptCall = if HasRoom<Log> { L } else { Edited<L, Log> }

    /// The second part, after a change.
    pub type LogAfter<E: Edit, L, Log, N, X> as LogAfterCall =
        if IsLong<L> {
            (
                E::Made<Select<HasRoom<Log>, Log::Head, Blank<Latest<L, Log>>>, N, Just<X>>,
                Select<HasRoom<Log>, <Log::Tail as Counts>::__Next, D1>,
            )
        } else {
            HNil
        }
}
