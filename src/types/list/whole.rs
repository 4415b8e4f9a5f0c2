//! What promoted code does to a whole list, of either form. A short list stays a chain, and a long
//! one becomes a vector.

use super::items::{Copies, ReversedOnto};
use super::sort::Sorted;
use crate::types::kernel::logic::{And, Not, Or, SaysGreater};
use crate::types::kernel::numeral::school::{Half, High, NatLess, Next, Previous};
use crate::types::kernel::numeral::tables::D0;
use crate::types::kernel::order::{Order, Own};
use crate::types::kernel::store::bulk::{Appended, Bounded, Extended, Source};
use crate::types::kernel::store::form::{From, IsVector, Item, Len, Taken, Ten, UpTo, Vector};
use crate::types::kernel::store::trie::Filled;
use crate::types::kernel::term::{Head, Magnitude, Select, Tail, Term, Truth};
use frunk_core::hlist::HNil;

type IsLong<L> = Truth<High<Len<L>>>;
type Front<L> = UpTo<L, Half<Bounded<Len<L>>>>;
type Back<L> = From<L, Half<Len<L>>>;

define! {
    /// The items of A, then those of B.
    pub type Joined<A, B> as JoinedCall =
        if Or<IsVector<A>, IsLong<A>> { Appended<A, B> } else { Taken<A, Len<A>, B> }

    /// The items of each list in turn.
    pub type Chained<Lists> as ChainedCall =
        if Lists::Tail { Appended<Chained<Front<Lists>>, Chained<Back<Lists>>> } else { Select<Lists, Lists::Head, HNil> }

    /// The items, last first.
    pub type Backwards<L> as BackwardsCall =
        if IsLong<L> { Extended<Reversing, HNil, L, (), Len<L>, Len<L>> } else { ReversedOnto<L, HNil> }

    /// N copies of X.
    pub type Repeated<X, N> as RepeatedCall =
        if NatLess<Ten, N> { Vector<Filled<X>, D0, Magnitude<N>> } else { Copies<X, N> }

    /// The items in their own order. Equal ones stay in the order that they had.
    pub type Ascending<L> as AscendingCall =
        if IsLong<L> {
            Extended<Merging, HNil, Ascending<Front<L>>, Ascending<Back<L>>, (D0, D0), Len<L>>
        } else {
            Sorted<Own, L>
        }
}

/// The items of a list from its end. The cursor is the number that are left.
pub struct Reversing;

impl Source for Reversing {
    type At<L: Term, B: Term, Cursor: Term> = Item<L, Previous<Cursor>>;
    type Next<L: Term, B: Term, Cursor: Term> = Previous<Cursor>;
}

/// The items of two sorted lists, the least first. The cursor is a position in each.
pub struct Merging;

type TakesFirst<A, B, J, K> = And<
    NatLess<J, Len<A>>,
    Not<And<NatLess<K, Len<B>>, SaysGreater<<Own as Order>::Cmp<Item<A, J>, Item<B, K>>>>>,
>;

impl Source for Merging {
    type At<A: Term, B: Term, C: Term> =
        Select<TakesFirst<A, B, Head<C>, Tail<C>>, Item<A, Head<C>>, Item<B, Tail<C>>>;
    type Next<A: Term, B: Term, C: Term> = Select<
        TakesFirst<A, B, Head<C>, Tail<C>>,
        (Next<Head<C>>, Tail<C>),
        (Head<C>, Next<Tail<C>>),
    >;
}
