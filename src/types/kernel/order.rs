//! Equality and order: the kinds of thing that compare, and how each does.

use super::logic::{
    And, AsOrdering, Bool, Equal, False, Greater, Just, Less, Nothing, Ordering, Then, Tied, True,
};
use super::numeral::school::NatCmp;
use super::term::{Head, Select, Term, Thunk, Truth};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// A way to compare terms.
pub trait Order {
    /// `Equal` exactly for equal terms. Where `IsOrdered` is false it means nothing else.
    type Cmp<A: Term, B: Term>: Ordering;
    /// Whether "less" means something.
    type IsOrdered: Bool;
}

/// The kind of what [`IsEqual`](crate::types::IsEqual) and [`Compare`](crate::types::Compare)
/// accept: numbers, booleans, orderings, colours, cubes, primitives and [markers](crate::marker), and pairs, options and uniform lists of them.
#[diagnostic::on_unimplemented(
    message = "cannot compare `{Self}`",
    note = "numbers, booleans, colours, cubes and primitives compare, as do lists, pairs and options of them; for a type of your own, write `tyalg::marker!(Name);`"
)]
pub trait Comparable: Term {
    #[doc(hidden)]
    type Kind: Order;
}

/// The kind whose order is `O`, and which mixes with no other.
pub struct Is<O>(PhantomData<O>);
/// The kind of the contents of an empty list.
pub struct Unknown;
pub struct ListOf<K>(PhantomData<K>);
pub struct OptionOf<K>(PhantomData<K>);
pub struct PairOf<K, L>(PhantomData<(K, L)>);
/// Terms in the order of their `Digits`. `Family` tells one enumeration from another.
pub struct ByPosition<Family>(PhantomData<Family>);
pub struct Booleans;
/// Each term in the order of its own kind.
pub struct Own;
/// The cases of an enumeration by position, and then by their fields.
pub struct ByCase<Family>(PhantomData<Family>);

impl Order for Own {
    type Cmp<A: Term, B: Term> = <A::OwnOrder as Order>::Cmp<A, B>;
    type IsOrdered = True;
}

/// A case's head is the list of its fields.
impl<Family> Order for ByCase<Family> {
    type Cmp<A: Term, B: Term> = Then<NatCmp<A, B>, <ListOf<Own> as Order>::Cmp<A::Head, B::Head>>;
    type IsOrdered = True;
}

impl<O: Order> Order for Is<O> {
    type Cmp<A: Term, B: Term> = O::Cmp<A, B>;
    type IsOrdered = O::IsOrdered;
}

impl Order for Unknown {
    type Cmp<A: Term, B: Term> = Equal;
    type IsOrdered = True;
}

impl<Family> Order for ByPosition<Family> {
    type Cmp<A: Term, B: Term> = NatCmp<A, B>;
    type IsOrdered = True;
}

impl Order for Booleans {
    type Cmp<A: Term, B: Term> =
        AsOrdering<Select<A, Select<B, Equal, Greater>, Select<B, Less, Equal>>>;
    type IsOrdered = True;
}

impl<K: Order> Order for ListOf<K> {
    type Cmp<A: Term, B: Term> = AsOrdering<Lexicographic<K, A, B>>;
    type IsOrdered = K::IsOrdered;
}

/// An option has the views of a list of at most one item.
impl<K: Order> Order for OptionOf<K> {
    type Cmp<A: Term, B: Term> = AsOrdering<Lexicographic<K, A, B>>;
    type IsOrdered = K::IsOrdered;
}

impl<K: Order, L: Order> Order for PairOf<K, L> {
    type Cmp<A: Term, B: Term> = Then<K::Cmp<A::Head, B::Head>, L::Cmp<A::Tail, B::Tail>>;
    type IsOrdered = And<K::IsOrdered, L::IsOrdered>;
}

type StartAlike<K, A, B> = And<And<Truth<A>, Truth<B>>, Tied<<K as Order>::Cmp<Head<A>, Head<B>>>>;

define! {
    /// A second step within one call, which halves the depth.
    type Further<K: Order, A, B, L> as FurtherCall = if StartAlike<K, A, B> { L::Tail } else { L }

    /// The first difference decides; a prefix comes first.
    type Lexicographic<K: Order, A, B> as LexicographicCall =
        if StartAlike<K, A, B> {
            Lexicographic<K, Further<K, A::Tail, B::Tail, A::Tail>, Further<K, A::Tail, B::Tail, B::Tail>>
        } else {
            Select<A, Select<B, K::Cmp<A::Head, B::Head>, Greater>, Select<B, Less, Equal>>
        }
}

/// Two kinds that can be compared, and the more definite of the two.
#[diagnostic::on_unimplemented(
    message = "cannot compare things of different kinds",
    label = "evaluated here",
    note = "numbers compare within one ring, and colours within one palette"
)]
pub trait SameKind<Other> {
    /// The common kind.
    type Common: Order;
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
}

macro_rules! same_kind {
    ($([$($generics:tt)*] $left:ty, $right:ty => $common:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> SameKind<$right> for $left {
            type Common = $common;
            type Pass<T: Thunk> = T;
        }
    )+};
}

same_kind! {
    [K: Order] Unknown, K => K;
    [O: Order] Is<O>, Is<O> => Self;
    [O: Order] Is<O>, Unknown => Self;
    [K: SameKind<L>, L] ListOf<K>, ListOf<L> => ListOf<K::Common>;
    [K: Order] ListOf<K>, Unknown => Self;
    [K: SameKind<L>, L] OptionOf<K>, OptionOf<L> => OptionOf<K::Common>;
    [K: Order] OptionOf<K>, Unknown => Self;
    [K: SameKind<M>, L: SameKind<N>, M, N] PairOf<K, L>, PairOf<M, N> => PairOf<K::Common, L::Common>;
    [K: Order, L: Order] PairOf<K, L>, Unknown => Self;
}

/// A list whose items are all of one kind, so that it can be searched and sorted.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list",
    note = "write one with `list![…]`"
)]
pub trait Uniform: Term {
    #[doc(hidden)]
    type Items: Order;
}

impl Uniform for HNil {
    type Items = Unknown;
}

impl<A: Comparable> Uniform for HCons<A, HNil> {
    type Items = A::Kind;
}

/// Two items a level, which halves the depth.
impl<A: Comparable<Kind: SameKind<B::Kind, Common: SameKind<T::Items>>>, B: Comparable, T: Uniform>
    Uniform for HCons<A, HCons<B, T>>
{
    type Items = Common<Common<A::Kind, B::Kind>, T::Items>;
}

macro_rules! comparable {
    ($([$($generics:tt)*] $type:ty => $kind:ty;)+) => {$(
        impl<$($generics)*> Comparable for $type {
            type Kind = $kind;
        }
    )+};
}

comparable! {
    [] True => Is<Booleans>;
    [] False => Is<Booleans>;
    [] Less => Is<ByPosition<Equal>>;
    [] Equal => Is<ByPosition<Equal>>;
    [] Greater => Is<ByPosition<Equal>>;
    [] Nothing => OptionOf<Unknown>;
    [T: Comparable] Just<T> => OptionOf<T::Kind>;
    [A: Comparable, B: Comparable] (A, B) => PairOf<A::Kind, B::Kind>;
    [] HNil => ListOf<Unknown>;
    [H: Comparable<Kind: SameKind<T::Items>>, T: Uniform] HCons<H, T> => ListOf<Common<H::Kind, T::Items>>;
}

pub type Common<K, L> = <K as SameKind<L>>::Common;
