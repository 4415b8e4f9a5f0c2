//! Partitions of vectors, in the order of the mirror.
//!
//! ```text
//! partitions(v, least) = [v], then
//!     for p from half(v) down to least, in dictionary order, with p ≤ v in each coordinate:
//!         p followed by each of partitions(v − p, p)
//! ```

use crate::list;
use crate::types::kernel::logic::SaysLess;
use crate::types::kernel::numeral::school::{Half, IsOdd, NatSub, Previous};
use crate::types::kernel::numeral::tables::{D0, D1};
use crate::types::kernel::order::{ListOf, Order};
use crate::types::kernel::term::{Head, Select, Tail};
use crate::types::kernel::whole::Naturals;
use crate::types::list::items::{AllZero, Each, Join, Prepend};
use frunk_core::hlist::{HCons, HNil};

define! {
    pub type Splits<V> as SplitsCall = if AllZero<V> { list![HNil] } else { Starting<V, Least<V>> }

    /// (0, …, 0, 1), the least vector that is not zero.
    type Least<V> as LeastCall = if Tail<V> { HCons<D0, Least<Tail<V>>> } else { list![D1] }

    type Starting<V, Lowest> as StartingCall = { HCons<list![V], Beginning<HalfOf<V>, V, Lowest>> }

    /// The partitions of V whose first part is P or less.
    type Beginning<P, V, Lowest> as BeginningCall =
        if SaysLess<<ListOf<Naturals> as Order>::Cmp<P, Lowest>> {
            HNil
        } else {
            Join<Each<Prepend<P>, Starting<VectorDiff<V, P>, P>>, Beginning<Lower<P, V>, V, Lowest>>
        }

    /// The greatest p with p ≤ v − p. After an odd count the other half is ahead, so p takes the rest.
    type HalfOf<V> as HalfOfCall = match V { [] => HNil, [H, ..T] => HCons<Half<H>, Select<IsOdd<H>, T, HalfOf<T>>> }

    type VectorDiff<V, P> as VectorDiffCall = match V { [] => HNil, [H, ..T] => HCons<NatSub<H, Head<P>>, VectorDiff<T, Tail<P>>> }

    /// P counted down by one, as a number whose digits V bounds.
    type Lower<P, V> as LowerCall =
        if AllZero<Tail<P>> { HCons<Previous<Head<P>>, Tail<V>> } else { HCons<Head<P>, Lower<Tail<P>, Tail<V>>> }
}
