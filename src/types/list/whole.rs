//! What promoted code does to a whole list, of either form. A short list stays a chain, and a long
//! one becomes a vector.

use super::items::{Copies, ReversedOnto};
use super::sort::Sorted;
use crate::types::kernel::logic::{Or, SaysGreater};
use crate::types::kernel::numeral::school::{Half, High, NatLess, Previous};
use crate::types::kernel::numeral::tables::D0;
use crate::types::kernel::order::{Order, Own};
use crate::types::kernel::pause::Iterate;
use crate::types::kernel::run::Loop;
use crate::types::kernel::store::form::{
    Appended, Bounded, From, IsVector, Item, Len, PastTen, Pushed, Taken, Ten, UpTo, Vector,
};
use crate::types::kernel::store::trie::Filled;
use crate::types::kernel::term::{Head, Magnitude, Select, Tail, Term, Truth, Vanishes};
use core::marker::PhantomData;
use frunk_core::hlist::HNil;

type IsLong<L> = Truth<High<Len<L>>>;

define! {
    /// The items of A, then those of B.
    pub type Joined<A, B> as JoinedCall =
        if Or<IsVector<A>, IsLong<A>> { Appended<A, B> } else { Taken<A, Len<A>, B> }

    /// The items of each list in turn.
    pub type Chained<Lists> as ChainedCall =
        if PastTen<Lists> { Head<Iterate<Gathering, (HNil, Bounded<Lists>)>> } else { Few<Lists> }

    type Few<Lists> as FewCall =
        if Lists::Tail { Joined<Lists::Head, Few<Lists::Tail>> } else { Select<Lists, Lists::Head, HNil> }

    /// The items, last first.
    pub type Backwards<L> as BackwardsCall =
        if IsLong<L> { Head<Iterate<Reversing<L>, (HNil, Len<Bounded<L>>)>> } else { ReversedOnto<L, HNil> }

    /// N copies of X.
    pub type Repeated<X, N> as RepeatedCall =
        if NatLess<Ten, N> { Vector<Filled<X>, D0, Magnitude<N>> } else { Copies<X, N> }

    /// The items in their own order. Equal ones stay in the order that they had.
    pub type Ascending<L> as AscendingCall =
        if IsLong<Bounded<L>> {
            Merged<Iterate<Merging, (HNil, (Ascending<UpTo<L, Half<Len<L>>>>, Ascending<From<L, Half<Len<L>>>>))>>
        } else {
            Sorted<Own, L>
        }

    type Merged<S> as MergedCall = { Appended<Appended<S::Head, Head<S::Tail>>, Tail<S::Tail>> }

    type TakeLesser<Done, A, B> as TakeLesserCall =
        if SaysGreater<<Own as Order>::Cmp<A::Head, B::Head>> {
            (Pushed<Done, B::Head>, (A, B::Tail))
        } else {
            (Pushed<Done, A::Head>, (A::Tail, B))
        }
}

/// (A, lists) appends the first of the lists to A, until there is none.
pub struct Gathering;

impl Loop for Gathering {
    type Done<S: Term> = Vanishes<S::Tail>;
    type Next<S: Term> = (Appended<S::Head, Head<S::Tail>>, Tail<S::Tail>);
}

/// (A, n) puts the item of L before n at the end of A, until n is 0.
pub struct Reversing<L>(PhantomData<L>);

impl<L: Term> Loop for Reversing<L> {
    type Done<S: Term> = Vanishes<S::Tail>;
    type Next<S: Term> = (Pushed<S::Head, Item<L, Previous<S::Tail>>>, Previous<S::Tail>);
}

/// (merged, (A, B)) takes the lesser head, until A or B is empty.
pub struct Merging;

impl Loop for Merging {
    type Done<S: Term> = Or<Vanishes<Head<S::Tail>>, Vanishes<Tail<S::Tail>>>;
    type Next<S: Term> = TakeLesser<S::Head, Head<S::Tail>, Tail<S::Tail>>;
}
