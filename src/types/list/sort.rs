//! Algorithms that compare a list's items.

use super::items::{Each, Reversed, ReversedOnto, Singleton};
use crate::types::kernel::logic::{False, Just, Nothing, Or, SaysGreater};
use crate::types::kernel::numeral::school::NatSub;
use crate::types::kernel::order::Order;
use crate::types::kernel::run::{Loop, Run};
use crate::types::kernel::store::form::Len;
use crate::types::kernel::term::{Head, IsEmpty, Select, Tail, Term, Truth};
use frunk_core::hlist::{HCons, HNil};

pub type Distinct<K, L> = Reversed<Tail<Run<Sift<K>, (L, HNil)>>>;
pub type Sorted<K, L> = MergeAll<K, Each<Singleton, L>>;
type Misses<K, L, X> = Select<L, Truth<<K as Order>::Cmp<Head<L>, X>>, False>;

define! {
    /// The items from the first that equals X on. Three steps side by side cost one of depth.
    type Seek<K: Order, L, X> as SeekCall = if Misses<K, L, X> { Seek<K, Past<K, Past<K, Tail<L>, X>, X>, X> } else { L }

    type Past<K: Order, L, X> as PastCall = if Misses<K, L, X> { Tail<L> } else { L }

    pub type Member<K: Order, L, X> as MemberCall = { Truth<Seek<K, L, X>> }

    /// `Just` the position of X in L.
    pub type Position<K: Order, L, X> as PositionCall =
        if Seek<K, L, X> { Just<NatSub<Len<L>, Len<Seek<K, L, X>>>> } else { Nothing }

    type MergeAll<K: Order, Runs> as MergeAllCall =
        if Tail<Runs> { MergeAll<K, MergePairs<K, Runs>> } else { Select<Runs, Head<Runs>, HNil> }

    type MergePairs<K: Order, Runs> as MergePairsCall =
        if Tail<Runs> {
            HCons<Merge<K, Head<Runs>, Head<Tail<Runs>>>, MergePairs<K, Tail<Tail<Runs>>>>
        } else {
            Runs
        }

    type Merge<K: Order, A, B> as MergeCall = { Finish<Run<Merging<K>, (HNil, (A, B))>> }

    type Finish<S> as FinishCall = {
        ReversedOnto<Head<S>, Select<Head<Tail<S>>, Head<Tail<S>>, Tail<Tail<S>>>>
    }

    type TakeLesser<K: Order, Done, A, B> as TakeLesserCall =
        if SaysGreater<K::Cmp<Head<A>, Head<B>>> {
            (HCons<Head<B>, Done>, (A, Tail<B>))
        } else {
            (HCons<Head<A>, Done>, (Tail<A>, B))
        }
}

/// (merged in reverse, (A, B)) takes the lesser head, until A or B is empty.
pub struct Merging<K>(K);

impl<K: Order> Loop for Merging<K> {
    type Done<S: Term> = Or<IsEmpty<Head<S::Tail>>, IsEmpty<Tail<S::Tail>>>;
    type Next<S: Term> = TakeLesser<K, S::Head, Head<S::Tail>, Tail<S::Tail>>;
}

/// (unread, seen) moves one item across, unless it has been seen.
pub struct Sift<K>(K);

impl<K: Order> Loop for Sift<K> {
    type Done<S: Term> = IsEmpty<S::Head>;
    type Next<S: Term> = (
        Tail<S::Head>,
        Select<Member<K, S::Tail, Head<S::Head>>, S::Tail, HCons<Head<S::Head>, S::Tail>>,
    );
}
