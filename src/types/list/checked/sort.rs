//! Searching, sorting and removing repeats.

use crate::types::kernel::checked::order::HasOrder;
use crate::types::kernel::order::{Common, Comparable, Order, SameKind, Uniform};
use crate::types::list::sort::{Distinct, Member, Sorted};

operation! {
    /// Whether some item of `L` equals `X`.
    pub type Contains<L: Uniform, X: Comparable> as CanContain -> Bool
    where L::Items => SameKind<X::Kind> { Member<Common<L::Items, X::Kind>, L, X> }

    /// The items in ascending order, by merging.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Sort<list![W, R, B, R]>, list![R, R, B, W]);
    /// ```
    pub type Sort<L: Uniform> as CanSort -> Any
    where <L::Items as Order>::IsOrdered => HasOrder { Sorted<L::Items, L> }

    /// The first occurrence of each item.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Dedup<list![W, R, W, B]>, list![W, R, B]);
    /// ```
    pub type Dedup<L: Uniform> as CanDedup -> Any { Distinct<L::Items, L> }
}
