//! The algorithms of `items`, ten items at a time, so that a long list costs little depth. Each
//! stops at the end of its list, whatever position it is given.

use super::items::{Copies, Count, Join, Prefix, ReversedOnto, Suffix};
use crate::types::kernel::logic::And;
use crate::types::kernel::numeral::school::{Dec, High, Low, NatAdd, NatLess, NatSub, Next};
use crate::types::kernel::numeral::tables::{D0, D1};
use crate::types::kernel::term::{Head, Magnitude, Tail, Truth};
use frunk_core::hlist::{HCons, HNil};

type Ten = Dec<D1, D0>;
type PastFive<L> = Tail<Tail<Tail<Tail<Tail<L>>>>>;
type PastTen<L> = PastFive<PastFive<L>>;
type Units<N> = Low<Magnitude<N>>;
type GoesOn<L, N> = And<Truth<L>, Truth<High<Magnitude<N>>>>;

/// The item at N.
pub type Item<L, N> = Head<From<L, N>>;
/// The items, last first.
pub type Backwards<L> = BackwardsOnto<L, HNil>;

define! {
    /// The number of items.
    pub type Len<L> as LenCall = if PastTen<L> { NatAdd<Len<PastTen<L>>, Ten> } else { Count<L> }

    /// The items of A, then those of B.
    pub type Joined<A, B> as JoinedCall = if PastTen<A> { Join<Prefix<A, Ten>, Joined<PastTen<A>, B>> } else { Join<A, B> }

    /// The items of each list in turn.
    pub type Chained<Lists> as ChainedCall =
        if PastTen<Lists> { Joined<Chained<Prefix<Lists, Ten>>, Chained<PastTen<Lists>>> } else { Few<Lists> }

    type Few<Lists> as FewCall = match Lists { [] => HNil, [H, ..T] => Joined<H, Few<T>> }

    type BackwardsOnto<L, B> as BackwardsOntoCall =
        if PastTen<L> { BackwardsOnto<PastTen<L>, ReversedOnto<Prefix<L, Ten>, B>> } else { ReversedOnto<L, B> }

    /// The items from position N on.
    pub type From<L, N> as FromCall = if GoesOn<L, N> { From<PastTen<L>, NatSub<N, Ten>> } else { Suffix<L, Units<N>> }

    /// The items before position N, which must be within the list.
    pub type UpTo<L, N> as UpToCall =
        if GoesOn<L, N> { Join<Prefix<L, Ten>, UpTo<PastTen<L>, NatSub<N, Ten>>> } else { Prefix<L, Units<N>> }

    /// The list with X as its item at N.
    pub type WithItem<L, N, X> as WithItemCall = { Joined<UpTo<L, N>, HCons<X, Tail<From<L, N>>>> }

    /// The numbers from A to before B.
    pub type Counting<A, B> as CountingCall =
        if NatLess<NatAdd<A, Ten>, B> { Join<Between<A, NatAdd<A, Ten>>, Counting<NatAdd<A, Ten>, B>> } else { Between<A, B> }

    type Between<A, B> as BetweenCall = if NatLess<A, B> { HCons<A, Between<Next<A>, B>> } else { HNil }

    /// N copies of X.
    pub type Repeated<X, N> as RepeatedCall =
        if High<Magnitude<N>> { Join<Copies<X, Ten>, Repeated<X, NatSub<N, Ten>>> } else { Copies<X, N> }
}
