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
use crate::types::kernel::term::{Head, Select, Tail, Term};
use crate::types::kernel::whole::Naturals;
use crate::types::list::items::{AllZero, Each, Join, Prepend};
use frunk_core::hlist::{HCons, HNil};

// The least first part leads to the most parts, so it is taken where there is most depth left.
type Starting<V, Lowest> =
    HCons<list![V], Gathered<Each<Beginning<V>, Candidates<HalfOf<V>, V, Lowest, HNil>>, HNil>>;

action! {
    /// The partitions of V whose first part is P.
    Beginning<V: Term> = |P| Each<Prepend<P>, Starting<VectorDiff<V, P>, P>>;
}

define! {
    pub type Splits<V> as SplitsCall = if AllZero<V> { list![HNil] } else { Starting<V, Least<V>> }

    /// (0, …, 0, 1), the least vector that is not zero.
    type Least<V> as LeastCall = if Tail<V> { HCons<D0, Least<Tail<V>>> } else { list![D1] }

    /// The values from P down to `Lowest`, the least first.
    type Candidates<P, V, Lowest, Later> as CandidatesCall =
        if SaysLess<<ListOf<Naturals> as Order>::Cmp<P, Lowest>> { Later } else { Candidates<Lower<P, V>, V, Lowest, HCons<P, Later>> }

    /// The lists joined, the last first.
    type Gathered<Lists, Later> as GatheredCall = match Lists { [] => Later, [H, ..T] => Gathered<T, Join<H, Later>> }

    /// The greatest p with p ≤ v − p. After an odd count the other half is ahead, so p takes the rest.
    type HalfOf<V> as HalfOfCall = match V { [] => HNil, [H, ..T] => HCons<Half<H>, Select<IsOdd<H>, T, HalfOf<T>>> }

    type VectorDiff<V, P> as VectorDiffCall = match V { [] => HNil, [H, ..T] => HCons<NatSub<H, Head<P>>, VectorDiff<T, Tail<P>>> }

    /// P counted down by one, as a number whose digits V bounds.
    type Lower<P, V> as LowerCall =
        if AllZero<Tail<P>> { HCons<Previous<Head<P>>, Tail<V>> } else { HCons<Head<P>, Lower<Tail<P>, Tail<V>>> }
}
