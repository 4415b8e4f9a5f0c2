//! A third form of list, for maps, sets and queues: a balanced tree, in which an item is put or
//! taken at any position in logarithmic time. A map is the list of its pairs in the order of their
//! keys, and a set the list of its members.
//!
//! The balance is by weight: neither side of a fork may weigh over three times the other, where a
//! tree weighs one more than it has items.

use crate::types::kernel::logic::{False, SaysLess, True};
use crate::types::kernel::numeral::school::{
    Digits, Half, NatAdd, NatEqual, NatLess, NatMul, NatSub, Next, Previous,
};
use crate::types::kernel::numeral::tables::{D0, D2, D3};
use crate::types::kernel::order::{Order, Own};
use crate::types::kernel::store::bulk::{Appended, InTurn};
use crate::types::kernel::store::form::{Form, From, Item, Len, UpTo};
use crate::types::kernel::store::plain::PlainList;
use crate::types::kernel::term::{Head, Magnitude, Select, Tail, Term};
use core::marker::PhantomData;
use frunk_core::hlist::HNil;

/// A tree of so many items: those of `Left`, then `X`, then those of `Right`. The empty one is
/// `HNil`.
pub struct Fork<Size, Left, X, Right>(PhantomData<(Size, Left, X, Right)>);

term!([S: Digits, L: Term, X: Term, R: Term] Fork<S, L, X, R>, Head = X, Tail = (L, R), Digits = S);

type Size<T> = Magnitude<T>;
type Left<T> = Head<Tail<T>>;
type Right<T> = Tail<Tail<T>>;
type Made<L, X, R> = Fork<Next<NatAdd<L, R>>, L, X, R>;

/// The list of the items of a tree, which is not empty.
pub struct Rope<Tree>(PhantomData<Tree>);
type Hung<T> = Select<T, Rope<T>, HNil>;

term!([T: Term] Rope<T>, Head = At<T, D0>, Tail = Hung<Without<T, D0>>, Order = InTurn,
    Form = Hanging<T>, Tree = <HNil as Term>::__Tree, Plain = PlainList<Self, Most>, HasParts = True);

/// The form of a rope.
pub struct Hanging<Tree>(PhantomData<Tree>);

impl<T: Term> Form for Hanging<T> {
    type IsVector = False;
    type Start = D0;
    type Balanced = T;
    type Len<L: Term> = Size<T>;
    type Item<L: Term, N: Digits> = At<T, N>;
    type WithItem<L: Term, N: Digits, X: Term> = Rope<Set<T, N, X>>;
    type Pushed<L: Term, X: Term> = Rope<With<T, Size<T>, X>>;
    type From<L: Term, N: Digits> = Later<L, N>;
    type UpTo<L: Term, N: Digits> = Earlier<L, N>;
}

type OwnTree<L> = <<L as Term>::__Form as Form>::Balanced;
type GoesLeft<T, N> = NatLess<N, Left<T>>;
type IsHere<T, N> = Select<T, NatEqual<N, Left<T>>, True>;
/// The position within the right side.
type Past<T, N> = NatSub<N, Next<Left<T>>>;
type Side<T, N> = Select<GoesLeft<T, N>, Left<T>, Right<T>>;
type Within<T, N> = Select<GoesLeft<T, N>, N, Past<T, N>>;
type Outweighs<A, Times, B> = NatLess<NatMul<Next<B>, Times>, Next<A>>;
type Precedes<A, B> = SaysLess<<Own as Order>::Cmp<A, B>>;
type Key<X, IsPair> = Select<IsPair, Head<X>, X>;

define! {
    /// The list with X at N, before the item that was there.
    pub type Inserted<L, N, X> as InsertedCall = { Rope<With<TreeOf<L>, N, X>> }

    /// The list without its item at N.
    pub type Removed<L, N> as RemovedCall = { Hung<Without<TreeOf<L>, N>> }

    /// How many items of an ascending list have a key below K. The key of a pair is its head.
    pub type Rank<L, K, IsPair> as RankCall = { Below<TreeOf<L>, K, IsPair, D0> }

    /// Whether the keys ascend.
    pub type Ascends<L, IsPair> as AscendsCall =
        if Tail<L> { Ascend<L, IsPair, D0, Previous<Len<L>>> } else { True }

    /// Whether each of N keys from a position on is below the next.
    type Ascend<L, IsPair, K, N> as AscendCall =
        if NatLess<N, D2> {
            Precedes<Key<Item<L, K>, IsPair>, Key<Item<L, Next<K>>, IsPair>>
        } else {
            Select<Ascend<L, IsPair, K, Half<N>>, Ascend<L, IsPair, NatAdd<K, Half<N>>, NatSub<N, Half<N>>>, False>
        }

    type TreeOf<L> as TreeOfCall = if OwnTree<L> { OwnTree<L> } else { Grown<L, D0, Len<L>> }

    /// The tree of N items of a list, from a position on.
    type Grown<L, K, N> as GrownCall =
        if N {
            Fork<Magnitude<N>, Grown<L, K, Half<N>>, Item<L, NatAdd<K, Half<N>>>, Grown<L, Next<NatAdd<K, Half<N>>>, Previous<NatSub<N, Half<N>>>>>
        } else {
            HNil
        }

    type Later<L, N> as LaterCall = if N { From<Appended<HNil, L>, N> } else { L }

    /// To lose the last item leaves a rope.
    type Earlier<L, N> as EarlierCall =
        if NatEqual<Next<N>, Len<L>> { Removed<L, N> } else { UpTo<Appended<HNil, L>, N> }

    type At<T, N> as AtCall = if IsHere<T, N> { T::Head } else { At<Side<T, N>, Within<T, N>> }

    type Below<T, K, IsPair, Count> as BelowCall =
        if T {
            Below<
                Select<Precedes<Key<T::Head, IsPair>, K>, Right<T>, Left<T>>,
                K,
                IsPair,
                Select<Precedes<Key<T::Head, IsPair>, K>, NatAdd<Count, Next<Left<T>>>, Count>,
            >
        } else {
            Count
        }

    type Set<T, N, X> as SetCall =
        if IsHere<T, N> { Fork<Size<T>, Left<T>, X, Right<T>> } else { Grafted<T, GoesLeft<T, N>, Set<Side<T, N>, Within<T, N>, X>> }

    /// To put an item before the fork's own is to put it last on the left.
    type With<T, N, X> as WithCall =
        if T {
            Grafted<T, NatLess<N, Next<Left<T>>>, With<Select<NatLess<Left<T>, N>, Right<T>, Left<T>>, Select<NatLess<Left<T>, N>, Past<T, N>, N>, X>>
        } else {
            Made<HNil, X, HNil>
        }

    type Without<T, N> as WithoutCall =
        if IsHere<T, N> { Glued<Left<T>, Right<T>> } else { Grafted<T, GoesLeft<T, N>, Without<Side<T, N>, Within<T, N>>> }

    type Glued<L, R> as GluedCall = if R { Balanced<L, At<R, D0>, Without<R, D0>> } else { L }

    /// The fork, with a new tree on one side.
    type Grafted<T, IsLeft, New> as GraftedCall =
        { Balanced<Select<IsLeft, New, Left<T>>, T::Head, Select<IsLeft, Right<T>, New>> }

    /// A fork whose sides were in balance before one of them gained or lost an item.
    type Balanced<L, X, R> as BalancedCall =
        if Select<Outweighs<R, D3, L>, True, Outweighs<L, D3, R>> { Rotated<L, X, R> } else { Made<L, X, R> }

    type Rotated<L, X, R> as RotatedCall = if NatLess<L, R> { ToTheLeft<L, X, R> } else { ToTheRight<L, X, R> }

    /// It turns once if the inner part of the heavy side is under twice its outer, and else twice.
    type ToTheLeft<L, X, R> as ToTheLeftCall =
        if NatLess<Next<Left<R>>, NatMul<Next<Right<R>>, D2>> {
            Made<Made<L, X, Left<R>>, R::Head, Right<R>>
        } else {
            Made<Made<L, X, Left<Left<R>>>, Head<Left<R>>, Made<Right<Left<R>>, R::Head, Right<R>>>
        }

    type ToTheRight<L, X, R> as ToTheRightCall =
        if NatLess<Next<Right<L>>, NatMul<Next<Left<L>>, D2>> {
            Made<Left<L>, L::Head, Made<Right<L>, X, R>>
        } else {
            Made<Made<Left<L>, L::Head, Left<Right<L>>>, Head<Right<L>>, Made<Right<Right<L>>, X, R>>
        }
}
