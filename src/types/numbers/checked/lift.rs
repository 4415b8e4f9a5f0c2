//! Carrying an element into a larger ring, and finding the ring of a literal's entries.

use super::rules::{IsRing, IsWhole};
use crate::types::kernel::integer::IsNegative;
use crate::types::kernel::logic::{And, If, Not, Or};
use crate::types::kernel::numeral::school::NatLess;
use crate::types::kernel::structure::{Element, RingOf, Structure};
use crate::types::kernel::term::{Term, Thunk};
use crate::types::kernel::whole::Integers;
use crate::types::kernel::whole::Naturals;
use crate::types::kernel::whole::Peanos;
use crate::types::numbers::lift::Lifted;
use frunk_core::hlist::{HCons, HNil};

/// The rule that the ring `S` lies under the ring `R`.
#[diagnostic::on_unimplemented(
    message = "cannot mix rings: an element of `{S}` does not belong in `{R}`",
    label = "evaluated here",
    note = "a ring holds the whole numbers and the rings that it is built on"
)]
pub trait Under<S, R> {
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
}

#[diagnostic::do_not_recommend]
impl<S, R> Under<S, R> for S {
    type Pass<T: Thunk> = T;
}

rule! {
    IsValid<R>: "`{R}` is not a ring",
        "a construction needs a ring as its base, `Fractions` a Euclidean one, and `Modulo` at least 2";
    KeepsSign<R>: "a negative number does not belong in `{R}`", "use integers (`int!`)";
}

pub type Height<R> = <R as Structure>::Height;
/// The ring in the tower of `R` that stands as high as `S`.
pub type Level<R, S> = If<IsWhole<S>, S, <R as Structure>::Ancestor<Height<S>>>;
type Negative<X> = And<And<IsWhole<RingOf<X>>, IsRing<X>>, IsNegative<X>>;

operation! {
    /// X as an element of the structure R. X is a whole number, or in a ring that R is built on.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{Lift, Polynomials, Rationals};
    /// # use tyalg::poly;
    /// assert_type_eq!(Lift<Rationals, nat!(3)>, ratio!(3));
    /// assert_type_eq!(Lift<Polynomials<Rationals>, ratio!(1/2)>, poly![1/2]);
    /// ```
    pub type Lift<R: Structure, X: Element> as CanLift -> [R]
    where And<R::HasOne, Or<R::IsRing, IsWhole<R>>> => IsValid<R>,
        Level<R, X::Ring> => Under<X::Ring, R>,
        Or<R::IsRing, Not<Negative<X>>> => KeepsSign<R>
    { Lifted<R, Height<X::Ring>, X> }
}

/// [`CanLift`] as a rule.
pub trait LiftsInto<X>: CanLift<X> {
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
}

impl<R: CanLift<X>, X> LiftsInto<X> for R {
    type Pass<T: Thunk> = T;
}

/// A whole number as a decimal natural.
pub type ToNat<N> = Lift<Naturals, N>;
/// A whole number as an integer.
pub type ToInt<N> = Lift<Integers, N>;
/// A whole number as a Peano number.
pub type ToPeano<N> = Lift<Peanos, N>;

/// The entries of a literal: a list of elements, or a list of such lists.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of numbers",
    note = "write one with `list![…]`"
)]
pub trait Entries<AtLeast = Integers> {
    /// The tallest ring among those of the entries and `AtLeast`.
    type Ring: Structure;
}

impl<R: Structure> Entries<R> for HNil {
    type Ring = R;
}

type Taller<R, S> = If<NatLess<Height<R>, Height<S>>, S, R>;

impl<R: Structure, H: Element, T: Entries<Taller<R, H::Ring>>> Entries<R> for HCons<H, T> {
    type Ring = T::Ring;
}

/// The ring that a literal's entries are lifted into.
pub type RingFor<L> = <L as Entries>::Ring;

/// A list whose items can all be lifted into `R`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of numbers",
    note = "write one with `list![…]`"
)]
pub trait LiftAll<R> {
    /// The lifted list.
    type Output: Term;
}

impl<R> LiftAll<R> for HNil {
    type Output = HNil;
}

impl<R: CanLift<H>, H, T: LiftAll<R>> LiftAll<R> for HCons<H, T> {
    type Output = HCons<R::Output, T::Output>;
}

/// The list `L` with each item lifted into `R`.
pub type AllIn<R, L> = <L as LiftAll<R>>::Output;

/// The list of a literal's entries: integers, fractions and types, separated by commas.
#[doc(hidden)]
#[macro_export]
macro_rules! __entries {
    () => { $crate::types::HNil };
    ($name:ident $(, $($rest:tt)*)?) => { $crate::types::HCons<$name, $crate::__entries!($($($rest)*)?)> };
    ({$type:ty} $(, $($rest:tt)*)?) => { $crate::types::HCons<$type, $crate::__entries!($($($rest)*)?)> };
    ($n:tt $(, $($rest:tt)*)?) => { $crate::types::HCons<$crate::int!($n), $crate::__entries!($($($rest)*)?)> };
    (- $name:ident $(, $($rest:tt)*)?) => {
        $crate::types::HCons<$crate::types::Negate<$name>, $crate::__entries!($($($rest)*)?)>
    };
    (- $n:tt $(, $($rest:tt)*)?) => { $crate::types::HCons<$crate::int!(- $n), $crate::__entries!($($($rest)*)?)> };
    ($n:tt / $d:tt $(, $($rest:tt)*)?) => {
        $crate::types::HCons<$crate::ratio!($n / $d), $crate::__entries!($($($rest)*)?)>
    };
    (- $n:tt / $d:tt $(, $($rest:tt)*)?) => {
        $crate::types::HCons<$crate::ratio!(- $n / $d), $crate::__entries!($($($rest)*)?)>
    };
    ($type:ty $(, $($rest:tt)*)?) => { $crate::types::HCons<$type, $crate::__entries!($($($rest)*)?)> };
}

/// A literal: `Constructor<ring, entries>`, with the ring given after `in` or else inferred.
#[doc(hidden)]
#[macro_export]
macro_rules! __literal {
    ($constructor:ident; in $ring:ty; $($entries:tt)*) => {
        $crate::types::$constructor<$ring, $crate::__entries!($($entries)*)>
    };
    ($constructor:ident; $($entries:tt)*) => {
        $crate::types::$constructor<
            $crate::__private::RingFor<$crate::__entries!($($entries)*)>,
            $crate::__entries!($($entries)*),
        >
    };
}
