//! What is done by position, for a chain and for a vector. A position past the end gives
//! something meaningless, and does so quickly.

use super::bulk::{Appended, InTurn};
use super::plain::PlainList;
use super::trie::{At, Filled, Slot, Trie};
use crate::types::kernel::datum::{Parts, count};
use crate::types::kernel::logic::{Bool, False, True};
use crate::types::kernel::numeral::quick::Counts;
use crate::types::kernel::numeral::school::{
    Dec, Digits, High, Low, NatAdd, NatLess, NatSub, Previous, Push,
};
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
use crate::types::kernel::term::{Head, Magnitude, Select, Tail, Term};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// The form of the list `L`.
pub trait Form {
    /// Whether it is a vector.
    type IsVector: Bool;
    /// Where in its tree a vector starts.
    type Start: Digits;
    /// The tree of a rope, which is promoted code's third form.
    type Balanced: Term;
    /// The number of items.
    type Len<L: Term>: Digits;
    /// The item at N.
    type Item<L: Term, N: Digits>: Term;
    /// The list with X as its item at N.
    type WithItem<L: Term, N: Digits, X: Term>: Term;
    /// The items, and then X.
    type Pushed<L: Term, X: Term>: Term;
    /// The items from position N on.
    type From<L: Term, N: Digits>: Term;
    /// The items before position N.
    type UpTo<L: Term, N: Digits>: Term;
}

type FormOf<L> = <L as Term>::__Form;
pub type TreeOf<L> = <L as Term>::__Tree;
pub type StartOf<L> = <FormOf<L> as Form>::Start;
/// Whether the list is a vector.
pub type IsVector<L> = <FormOf<L> as Form>::IsVector;
/// The number of items.
pub type Len<L> = <FormOf<L> as Form>::Len<L>;
/// The item at N.
pub type Item<L, N> = <FormOf<L> as Form>::Item<L, Magnitude<N>>;
/// The list with X as its item at N.
pub type WithItem<L, N, X> = <FormOf<L> as Form>::WithItem<L, Magnitude<N>, X>;
/// The items, and then X.
pub type Pushed<L, X> = <FormOf<L> as Form>::Pushed<L, X>;
/// The items from position N on.
pub type From<L, N> = <FormOf<L> as Form>::From<L, Magnitude<N>>;
/// The items before position N.
pub type UpTo<L, N> = <FormOf<L> as Form>::UpTo<L, Magnitude<N>>;

/// So many terms of a tree, from the one at `Start` on. It is never empty.
pub struct Vector<Tree, Start, Length>(PhantomData<(Tree, Start, Length)>);

/// The same, or the empty list.
pub type Part<Tree, Start, Length> = Select<Length, Vector<Tree, Start, Length>, HNil>;
pub type Shifted<N, Start> = <<Start as Term>::IsZero as Offsets>::__Add<N, Start>;

term!([T: Trie, S: Digits, N: Digits] Vector<T, S, N>,
    Head = At<T, S>, Tail = Part<T, S::__Next, Previous<N>>, List = Self, Order = InTurn,
    Form = Span<S, N>, Tree = T, Plain = PlainList<Self, Most>, HasParts = True, Parts = Self);

impl<T: Trie, S: Digits, N: Digits> Vector<T, S, N> {
    const PARTS: Parts = Parts::Vector(T::DATUM, count::<S>(), count::<N>());
}

/// The form of a vector. It leaves out the tree, so that to select its impl is quick.
pub struct Span<Start, Length>(PhantomData<(Start, Length)>);

impl<S: Digits, Length: Digits> Form for Span<S, Length> {
    type IsVector = True;
    type Start = S;
    type Balanced = HNil;
    type Len<L: Term> = Length;
    type Item<L: Term, N: Digits> = At<L::__Tree, Shifted<N, S>>;
    type WithItem<L: Term, N: Digits, X: Term> = Vector<Changed<L, Shifted<N, S>, X>, S, Length>;
    type Pushed<L: Term, X: Term> = Vector<Changed<L, Shifted<Length, S>, X>, S, Length::__Next>;
    type From<L: Term, N: Digits> =
        Select<NatLess<N, Length>, Vector<L::__Tree, Shifted<N, S>, NatSub<Length, N>>, HNil>;
    type UpTo<L: Term, N: Digits> =
        Part<L::__Tree, S, Magnitude<Select<NatLess<N, Length>, N, Length>>>;
}

type Changed<L, N, X> = <TreeOf<L> as Trie>::With<N, X>;

/// How a boolean saves adding zero.
pub trait Offsets {
    /// A + B, where this says whether B is zero.
    type __Add<A: Digits, B: Digits>: Digits;
}

impl Offsets for True {
    type __Add<A: Digits, B: Digits> = A;
}

impl Offsets for False {
    type __Add<A: Digits, B: Digits> = <A as Counts>::__Plus<B>;
}

/// The form of every other term.
pub struct Chain;

impl Form for Chain {
    type IsVector = False;
    type Start = D0;
    type Balanced = HNil;
    type Len<L: Term> = Magnitude<Counted<L>>;
    type Item<L: Term, N: Digits> = Head<Skipped<L, N>>;
    type WithItem<L: Term, N: Digits, X: Term> = Replaced<L, N, X>;
    type Pushed<L: Term, X: Term> = Grown<L, X>;
    type From<L: Term, N: Digits> = Skipped<L, N>;
    type UpTo<L: Term, N: Digits> = Shortened<L, N>;
}

pub type Ten = Dec<D1, D0>;
/// `More` if the list has more items than the digit says.
type Past<L, D, More, Not> = Select<<D as Slot>::Skipped<L>, More, Not>;
/// The length of a list of at most ten items.
type Near<L> = Past<
    L,
    D4,
    Past<L, D7, Past<L, D8, Past<L, D9, Ten, D9>, D8>, Past<L, D5, Past<L, D6, D7, D6>, D5>>,
    Past<L, D1, Past<L, D2, Past<L, D3, D4, D3>, D2>, Past<L, D0, D1, D0>>,
>;
type Tens<N> = High<Magnitude<N>>;
type IsFar<L, N> = Select<L, Tens<N>, False>;
type Skipped<L, N> = <Low<N> as Slot>::Skipped<PastTens<L, High<N>>>;
/// Fewer than ten first items of L, and then `Rest`.
pub type Taken<L, N, Rest> = <Low<Magnitude<N>> as Slot>::Taken<L, Rest>;

define! {
    pub type PastTen<L> as PastTenCall = if L { <D9 as Slot>::Skipped<L::Tail> } else { HNil }

    type PastFifty<L> as PastFiftyCall =
        if PastTen<L> { PastTen<PastTen<PastTen<PastTen<PastTen<L>>>>> } else { HNil }

    type Counted<L> as CountedCall = if PastTen<L> { CountedFar<L> } else { Near<L> }

    type CountedFar<L> as CountedFarCall =
        if PastFifty<L> { NatAdd<Len<PastFifty<L>>, Dec<D5, D0>> } else { NatAdd<Len<PastTen<L>>, Ten> }

    /// The list without 10·K first items.
    type PastTens<L, K> as PastTensCall = if Select<L, K, False> { PastSomeTens<L, K> } else { L }

    /// A chain may end in a vector.
    type PastSomeTens<L, K> as PastSomeTensCall =
        if IsVector<L> { From<L, Push<Magnitude<K>, D0>> } else { PastChainedTens<L, K> }

    type PastChainedTens<L, K> as PastChainedTensCall =
        if Tens<K> { PastTens<PastFifty<PastFifty<L>>, NatSub<K, Ten>> } else { PastTens<PastTen<L>, Previous<K>> }

    type Replaced<L, N, X> as ReplacedCall =
        if IsFar<L, N> { WithItem<Appended<HNil, L>, N, X> } else { Taken<L, N, HCons<X, Tail<From<L, N>>>> }

    type Shortened<L, N> as ShortenedCall =
        if IsFar<L, N> { UpTo<Appended<HNil, L>, N> } else { Taken<L, N, HNil> }

    type Grown<L, X> as GrownCall = if L { Pushed<Appended<HNil, L>, X> } else { Vector<Filled<X>, D0, D1> }
}
