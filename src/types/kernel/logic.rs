//! Booleans, orderings and options.

use super::numeral::division::FallsShort;
use super::numeral::quick::Carries;
use super::numeral::school::Digits;
use super::numeral::tables::{D0, D1, D2};
use super::order::{Booleans, ListOf, Own};
use super::step::{GateOf, Give, Picks};
use super::store::{form::Offsets, plain::Plain, trie::Chooses};
use super::structure::Element;
use super::term::{Term, Thunk, Vanishes};
use super::whole::{Integers, Minus, Plus};
use core::marker::PhantomData;

/// Closes a kind to other crates.
pub trait Sealed {}

/// The kind of [`True`] and [`False`].
#[diagnostic::on_unimplemented(
    message = "expected `True` or `False`, found `{Self}`",
    note = "a condition, and the result of a function passed to `Filter`, `All` or `Any`, is a boolean"
)]
pub trait Bool: Term + Sealed + FallsShort + Picks + Carries + Chooses + Offsets {
    /// The mirror's value.
    const BOOL: bool;
    #[doc(hidden)]
    type Not: Bool;
    #[doc(hidden)]
    type And<B: Bool>: Bool;
    #[doc(hidden)]
    type Or<B: Bool>: Bool;
    #[doc(hidden)]
    type If<Yes, No>;
    #[doc(hidden)]
    type Select<Yes: Term, No: Term>: Term;
    #[doc(hidden)]
    type Pick<Yes: Thunk, No: Thunk>: Thunk;
    /// −N if this is `True`, else +N.
    #[doc(hidden)]
    type Sign<N: Digits>: Element<Ring = Integers>;
}

/// Truth.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct True;

/// Falsehood.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct False;

term!([] True, Order = Booleans);
term!([] False, IsZero = True, Order = Booleans);

impl Bool for True {
    const BOOL: bool = true;
    type Not = False;
    type And<B: Bool> = B;
    type Or<B: Bool> = True;
    type If<Yes, No> = Yes;
    type Select<Yes: Term, No: Term> = Yes;
    type Pick<Yes: Thunk, No: Thunk> = Yes;
    type Sign<N: Digits> = Minus<N>;
}

impl Bool for False {
    const BOOL: bool = false;
    type Not = True;
    type And<B: Bool> = False;
    type Or<B: Bool> = B;
    type If<Yes, No> = No;
    type Select<Yes: Term, No: Term> = No;
    type Pick<Yes: Thunk, No: Thunk> = No;
    type Sign<N: Digits> = Plus<N>;
}

/// ¬A
pub type Not<A> = <A as Bool>::Not;
/// A ∧ B
pub type And<A, B> = <A as Bool>::And<B>;
/// A ∨ B
pub type Or<A, B> = <A as Bool>::Or<B>;
/// Whether exactly one of `A` and `B` holds.
pub type Xor<A, B> = Or<And<A, Not<B>>, And<Not<A>, B>>;

/// `Yes` if `C` is [`True`], else `No`. Both are evaluated, so neither may fail or recurse.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{And, Not};
/// assert_type_eq!(If<And<True, Not<False>>, u8, u16>, u8);
/// ```
pub type If<C, Yes, No> = <C as Bool>::If<Yes, No>;

/// The kind of [`Less`], [`Equal`] and [`Greater`].
#[diagnostic::on_unimplemented(message = "expected `Less`, `Equal` or `Greater`, found `{Self}`")]
pub trait Ordering: Term + Sealed {
    /// The mirror's value.
    const ORDERING: core::cmp::Ordering;
    #[doc(hidden)]
    type Then<B: Ordering>: Ordering;
    #[doc(hidden)]
    type Opposite: Ordering;
    #[doc(hidden)]
    type IsLess: Bool;
}

/// The left side comes first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Less;

/// Neither side comes first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Equal;

/// The right side comes first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Greater;

term!([] Less, Digits = D0, Ordering = Less);
term!([] Equal, IsZero = True, Digits = D1);
term!([] Greater, Digits = D2, Ordering = Greater);

/// A term that is known to be an ordering.
pub type AsOrdering<X> = <X as Term>::Ordering;
pub type SaysLess<O> = <O as Ordering>::IsLess;
pub type Tied<O> = Vanishes<O>;
pub type SaysGreater<O> = SaysLess<Opposite<O>>;

impl Ordering for Less {
    const ORDERING: core::cmp::Ordering = core::cmp::Ordering::Less;
    type Then<B: Ordering> = Less;
    type Opposite = Greater;
    type IsLess = True;
}

impl Ordering for Equal {
    const ORDERING: core::cmp::Ordering = core::cmp::Ordering::Equal;
    type Then<B: Ordering> = B;
    type Opposite = Equal;
    type IsLess = False;
}

impl Ordering for Greater {
    const ORDERING: core::cmp::Ordering = core::cmp::Ordering::Greater;
    type Then<B: Ordering> = Greater;
    type Opposite = Less;
    type IsLess = False;
}

/// The ordering `A`, with a tie broken by `B`.
pub type Then<A, B> = <A as Ordering>::Then<B>;
/// The ordering with its sides exchanged.
pub type Opposite<O> = <O as Ordering>::Opposite;

/// The kind of [`Just`] and [`Nothing`], which the `Try…` operations return.
#[diagnostic::on_unimplemented(message = "expected `Just<_>` or `Nothing`, found `{Self}`")]
pub trait Maybe: Sealed {
    #[doc(hidden)]
    type IsJust: Bool;
    #[doc(hidden)]
    type UnwrapOr<Default>;
}

/// A result that is present. Its mirror is `Some`.
pub struct Just<T>(PhantomData<T>);

/// A result that is absent. Its mirror is `None`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Nothing;

zero_sized!(shown Just<T>);
term!([T: Term] Just<T>, Head = T, Order = ListOf<Own>, Plain = Give<GateOf<Plain<T, Most>>, Just<Plain<T, Most>>>, HasParts = True,
    Unpacked = Just<T::__Unpacked>);
term!([] Nothing, IsZero = True, Order = ListOf<Own>);

impl<T> Sealed for Just<T> {}
impl Sealed for Nothing {}
impl Sealed for True {}
impl Sealed for False {}
impl Sealed for Less {}
impl Sealed for Equal {}
impl Sealed for Greater {}

impl<T> Maybe for Just<T> {
    type IsJust = True;
    type UnwrapOr<Default> = T;
}

impl Maybe for Nothing {
    type IsJust = False;
    type UnwrapOr<Default> = Default;
}

/// Whether the option holds a result.
pub type IsJust<M> = <M as Maybe>::IsJust;

/// The result in `M`, or `Default` if there is none.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{TryDiff, UnwrapOr, Zero};
/// # use tyalg::peano;
/// assert_type_eq!(UnwrapOr<TryDiff<peano!(2), peano!(3)>, Zero>, Zero);
/// ```
pub type UnwrapOr<M, Default> = <M as Maybe>::UnwrapOr<Default>;
