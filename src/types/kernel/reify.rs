//! From a type to its value, and to text.

use super::integer::IsNegative;
use super::logic::{Bool, Equal, False, Greater, Just, Less, Nothing, True};
use super::numeral::school::{Dec, Digits};
use super::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit};
use super::structure::Structure;
use super::term::Term;
use super::unary::{Succ, Unary, Zero};
use super::whole::Naturals;
use super::whole::Peanos;
use super::whole::{Integers, Minus, Plus};
use crate::values::{Integer, Peano};
use alloc::string::String;
use alloc::vec::Vec;
use core::cmp::Ordering;

/// A type whose value in the mirror is a `V`.
///
/// `V` is inferred, except from an empty list or `Nothing`, which could hold anything.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::values::prelude::*;
/// # use tyalg::values::Classic;
/// # use tyalg::types::{G, R, Reverse};
/// assert_eq!(<Reverse<list![R, G]>>::reify(), [Classic::G, Classic::R]);
/// assert_eq!(<Sum<nat!(2), nat!(3)>>::reify(), Integer::from(5));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no value of type `{V}`",
    note = "a list becomes a `Vec`, so its items must be of one kind; `show` prints a mixed list"
)]
pub trait Reify<V> {
    /// The value.
    fn reify() -> V;
}

/// A type that [`show`] can print.
#[diagnostic::on_unimplemented(
    message = "cannot show `{Self}`",
    note = "for a type of your own, write `tyalg::marker!(Name);`; `reveal!` prints any type as the compiler spells it"
)]
pub trait Show {
    /// Appends the type, as a person would write it, to `text`.
    fn show(text: &mut String);

    /// The same, as a part of another value.
    #[doc(hidden)]
    fn __show_within(text: &mut String) {
        Self::show(text);
    }
}

/// The type `T` as a person would write it.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::R;
/// assert_eq!(show::<list![(nat!(1450), True), Just<R>]>(), "[(1450, true), Just(R)]");
/// ```
pub fn show<T: Show>() -> String {
    let mut text = String::new();
    T::show(&mut text);
    text
}

/// A structure with a type of values.
pub trait Mirrored: Structure {
    /// The mirror.
    type Value;
    /// The value of an element.
    fn value<A: Term>() -> Self::Value;
}

impl Mirrored for Naturals {
    type Value = Integer;
    fn value<A: Term>() -> Integer {
        A::Digits::WIDE.map_or_else(
            || {
                let mut digits = String::new();
                A::Digits::spell(&mut digits);
                Integer::from_digits(&digits)
            },
            Integer::from,
        )
    }
}

impl Mirrored for Peanos {
    type Value = Peano;
    fn value<A: Term>() -> Peano {
        (0..A::Digits::WIDE.unwrap_or(0)).fold(Peano::zero(), |n, _| n.succ())
    }
}

/// The values of a list of elements of `R`.
pub fn values_of<R: Mirrored, L: Term>() -> Vec<R::Value> {
    let mut values = Vec::new();
    push_values::<R, L>(&mut values);
    values
}

fn push_values<R: Mirrored, L: Term>(values: &mut Vec<R::Value>) {
    if !<L::IsZero as Bool>::BOOL {
        values.push(R::value::<L::Head>());
        push_values::<R, L::Tail>(values);
    }
}

/// [`Reify`] and [`Show`], for a type whose value prints as it should.
macro_rules! reify {
    ($([$($generics:tt)*] $type:ty => $value:ty = $body:expr $(, where [$($bounds:tt)+])?;)+) => {$(
        impl<$($generics)*> $crate::types::Reify<$value> for $type $(where $($bounds)+)? {
            fn reify() -> $value {
                $body
            }
        }
        impl<$($generics)*> $crate::types::Show for $type where $value: core::fmt::Display, $($($bounds)+)? {
            fn show(text: &mut alloc::string::String) {
                text.push_str(&alloc::string::ToString::to_string(&<Self as $crate::types::Reify<$value>>::reify()));
            }
        }
    )+};
}

reify! {
    [] True => bool = true;
    [] False => bool = false;
    [] Zero => Peano = Peano::zero();
    [N: Unary] Succ<N> => Peano = Peanos::value::<Self>();
    [H: Digits, D: Digit] Dec<H, D> => Integer = Naturals::value::<Self>();
}

macro_rules! simple {
    (digits $($digit:ident)+) => { reify! { $([] $digit => Integer = $digit::DIGIT.into();)+ } };
    (orderings $($ordering:ident)+) => {$(
        impl Reify<Ordering> for $ordering {
            fn reify() -> Ordering {
                Ordering::$ordering
            }
        }
        impl Show for $ordering {
            fn show(text: &mut String) {
                text.push_str(stringify!($ordering));
            }
        }
    )+};
}

simple!(digits D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);
simple!(orderings Less Equal Greater);

impl<V> Reify<Option<V>> for Nothing {
    fn reify() -> Option<V> {
        None
    }
}

impl<V, T: Reify<V>> Reify<Option<V>> for Just<T> {
    fn reify() -> Option<V> {
        Some(T::reify())
    }
}

impl Show for Nothing {
    fn show(text: &mut String) {
        text.push_str("Nothing");
    }
}

impl<T: Show> Show for Just<T> {
    fn show(text: &mut String) {
        text.push_str("Just(");
        T::__show_within(text);
        text.push(')');
    }
}

impl Mirrored for Integers {
    type Value = Integer;
    fn value<A: Term>() -> Integer {
        let magnitude = Naturals::value::<A>();
        if IsNegative::<A>::BOOL { -magnitude } else { magnitude }
    }
}

reify! {
    [N: Digits] Plus<N> => Integer = Integers::value::<Self>();
    [N: Digits] Minus<N> => Integer = Integers::value::<Self>();
}
