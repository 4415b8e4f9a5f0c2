//! Searching, sorting and removing repeats.

use crate::types::kernel::checked::order::HasOrder;
use crate::types::kernel::order::{Common, Comparable, Order, SameKind, Uniform};
use crate::types::kernel::term::{Head, Truth};
use crate::types::list::sort::{Distinct, Member, Position, Sorted};

rule! {
    IsAnItem: "cannot find that item: it is not in the list", "`TryIndexOf` gives `Nothing` here";
}

operation! {
    /// Whether some item of `L` equals `X`.
    pub type Contains<L: Uniform, X: Comparable> as CanContain -> Bool
    where L::Items => SameKind<X::Kind> { Member<Common<L::Items, X::Kind>, L, X> }

    /// `Just` the position [`IndexOf`], or `Nothing` if no item equals `X`.
    pub type TryIndexOf<L: Uniform, X: Comparable> as CanTryIndexOf -> Any
    where L::Items => SameKind<X::Kind> { Position<Common<L::Items, X::Kind>, L, X> }

    /// The position of the first item that equals `X`, counted from 0; a compile error if none does.
    pub type IndexOf<L: Uniform, X: Comparable> as HasIndexOf -> Nat
    where L::Items => SameKind<X::Kind>, Truth<Member<Common<L::Items, X::Kind>, L, X>> => IsAnItem
    { Head<Position<Common<L::Items, X::Kind>, L, X>> }

    /// The items in ascending order, by merging.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{B, R, Sort, W};
    /// assert_type_eq!(Sort<list![W, R, B, R]>, list![R, R, B, W]);
    /// ```
    pub type Sort<L: Uniform> as CanSort -> Any
    where <L::Items as Order>::IsOrdered => HasOrder { Sorted<L::Items, L> }

    /// The first occurrence of each item.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{B, Dedup, R, W};
    /// assert_type_eq!(Dedup<list![W, R, W, B]>, list![W, R, B]);
    /// ```
    pub type Dedup<L: Uniform> as CanDedup -> Any { Distinct<L::Items, L> }
}
