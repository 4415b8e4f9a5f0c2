//! Results as users meet them. A list is a chain, unless that would be too deep for the compiler to
//! show. A longer list is a vector, in the one form that its items decide.

use super::bulk::{Extended, Rest, Source};
use super::form::{IsVector, Item, Len, PastTen, StartOf, TreeOf, Vector};
use super::trie::{Slot, Trie};
use crate::types::kernel::logic::{False, If, Just, Nothing, Sealed};
use crate::types::kernel::numeral::school::{
    Dec, Digits, Half, Low, NatAdd, NatLess, NatSub, Next,
};
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
use crate::types::kernel::sequence::List;
use crate::types::kernel::step::{After, Gate, GateOf, Give, Panic, Start};
use crate::types::kernel::term::{Head, Magnitude, Select, Tail, Term};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// The most items of a chain, the levels that are left, the panic if they run out, and whether a
/// list that is too long can be reported.
pub type Limits<Chain, Levels, TooDeep, CanReport> = ((Chain, CanReport), (Levels, TooDeep));
type Levels<Most> = Head<Tail<Most>>;

/// The term in the form that users know, or a panic if it is past the limits.
pub type Plain<X, Most> = <X as Term>::__Plain<Most>;
/// The same for a field, which stands a level deeper.
pub type PlainPart<X, Most> = Plain<Select<Levels<Most>, X, Tail<Tail<Most>>>, Deeper<Most, D1>>;
/// The same for a list, whose items stand two deeper. The first few are done beforehand, so that
/// they are in the compiler's cache when the others are.
pub type PlainList<L, Most> = Listed<L, Onto<L, Few<L>, Deeper<Most, D2>, HNil>, Deeper<Most, D2>>;
type Few<L> = Select<NatLess<Len<L>, D9>, Len<L>, D9>;
/// A whole, unless one of the list of its parts is a panic.
pub type Rebuilt<Parts, Whole> = Give<<Parts as Sound>::Gate, Whole>;

/// A list of terms that is written out.
pub trait Sound {
    /// The first panic among them, or an open gate.
    type Gate: Gate;
}

impl Sound for HNil {
    type Gate = Start;
}

impl<H: Term, T: Sound> Sound for HCons<H, T> {
    type Gate = After<T::Gate, H>;
}

/// The site of a list that is too long to be a result. Its name is a message.
pub struct AResultHasAtMost4096ItemsNot<Length>(PhantomData<Length>);

type Longest = Dec<Dec<Dec<D4, D0>, D9>, D6>;
/// The longest chain at the default recursion limit.
type Usual = Dec<Dec<D1, D2>, D0>;
/// Fewer than ten first items made plain, and then `Rest`.
type Onto<L, N, Most, Rest> = <Low<Magnitude<N>> as Slot>::TakenPlain<L, Most, Rest>;
type Both<G, H> = <G as Gate>::Then<H>;
type GateAt<L, D> = GateOf<Head<<D as Slot>::Skipped<L>>>;
type Five<L, A, B, C, D, E> =
    Both<Both<GateAt<L, A>, GateAt<L, B>>, Both<GateAt<L, C>, Both<GateAt<L, D>, GateAt<L, E>>>>;

define! {
    pub type Deeper<Most, By> as DeeperCall =
        { (Most::Head, (Select<NatLess<By, Levels<Most>>, NatSub<Levels<Most>, By>, D0>, Tail<Most::Tail>)) }

    pub type Listed<L, Early, Most> as ListedCall =
        if NatLess<Head<Most::Head>, Len<L>> { Long<L, Most> } else { Checked<Chained<L, Most>> }

    type Chained<L, Most> as ChainedCall =
        if <D9 as Slot>::Skipped<L> {
            Onto<L, D9, Most, Chained<<D9 as Slot>::Skipped<L>, Most>>
        } else {
            Onto<L, Len<L>, Most, HNil>
        }

    /// The chain, unless one of its items is a panic.
    type Checked<L> as CheckedCall = if L { Give<GateOf<FirstPanic<L>>, L> } else { L }

    type FirstPanic<L> as FirstPanicCall =
        if L { Both<Both<Five<L, D0, D1, D2, D3, D4>, Five<L, D5, D6, D7, D8, D9>>, GateOf<FirstPanic<PastTen<L>>>> } else { Start }

    type Long<L, Most> as LongCall = if NatLess<Longest, Len<L>> { TooLong<L, Most> } else { Stored<L, Most> }

    /// A function with no bound has no loop, so its tree has few different terms, and keeps its shape.
    type TooLong<L, Most> as TooLongCall =
        if Tail<Most::Head> { Panic<AResultHasAtMost4096ItemsNot<Len<L>>> } else { Unshaped<L, Most> }

    type Unshaped<L, Most> as UnshapedCall =
        if IsVector<L> { Vector<<TreeOf<L> as Trie>::Plain<Most>, StartOf<L>, Len<L>> } else { Stored<L, Most> }

    type Stored<L, Most> as StoredCall =
        { Give<GateOf<Fault<L, Most, D0, Len<L>>>, Extended<Plainly, HNil, L, Most, D0, Len<L>>> }

    /// The first panic among the plain forms of N items from a position on, or else a gate.
    type Fault<L, Most, From, N> as FaultCall =
        if NatLess<N, D2> {
            GateOf<Plain<Item<L, From>, Most>>
        } else {
            After<GateOf<Fault<L, Most, NatAdd<From, Half<N>>, Rest<N>>>, Fault<L, Most, From, Half<N>>>
        }

    /// What is left of a long list is a chain, once it is short.
    type Shortened<L> as ShortenedCall = if NatLess<Usual, Len<L>> { L } else { Chained<L, Limits<Usual, Usual, Start, False>> }
}

/// The items of a list in turn, made plain.
pub struct Plainly;

impl Source for Plainly {
    type At<L: Term, Most: Term, Cursor: Term> = Plain<Item<L, Cursor>, Most>;
    type Next<L: Term, Most: Term, Cursor: Term> = Next<Cursor>;
}

impl<T, S, N> Sealed for Vector<T, S, N> {}

/// What is not done by position is done as for a chain.
macro_rules! as_a_chain {
    ($($view:ident $(<$($p:ident $(: $bound:ident)?),+>)?;)+) => {$(
        type $view $(<$($p $(: $bound)?),+>)? =
            <HCons<Head<Self>, Self::Rest> as List>::$view $(<$($p),+>)?;
    )+};
}

impl<T: Trie, S: Digits, Length: Digits> List for Vector<T, S, Length> {
    type Length = Length;
    type CountedOnto<N: Digits> = NatAdd<Length, N>;
    type FirstCounted<N: Digits> = Next<N>;
    type Nth<N: Digits> = If<
        NatLess<N, Length>,
        Just<<Item<Self, Select<NatLess<N, Length>, N, D0>> as Term>::__Unpacked>,
        Nothing,
    >;
    type Rest = <Shortened<Tail<Self>> as Term>::AsList;

    as_a_chain! {
        Concat<B: List>;
        ReverseOnto<B: List>;
        Zip<B: List>;
        PairOnto<A, Zipped: List>;
        Admit<A, Taken: List>;
        AsFarAs<Ticks: List>;
        SkippedIn<L: List>;
        FilledWith<X>;
        FirstOnto<B: List>;
        FirstIfAny;
        FirstZipped<B: List, Zipped: List>;
        FirstAdmitted<Ticks: List, Taken: List>;
    }
}
