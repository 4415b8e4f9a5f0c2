//! The edge of a promoted function: its arguments, its panics, and the values of its types.

mod apart;
mod bound;
mod collections;
mod long;
mod showing;
mod traced;

pub use apart::{Callee, Lowered, Resembles, Unpromoted};
pub use bound::{Awaiting, Function, Later};
pub use showing::{Showing, Shows};
pub use traced::{Logged, Note, Record, Site, Traces};

use super::decode::Decode;
use super::outcome::{Failure, StandardError, Success};
use super::text::{Char, Text};
use crate::types::kernel::logic::{Bool, Just, Nothing, Ordering};
use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::reify::Mirrored;
use crate::types::kernel::step::{Open, Panic};
use crate::types::kernel::term::{Magnitude, Term};
use crate::types::kernel::whole::Integers;
use crate::types::list::checked::items::List;
use crate::types::numbers::checked::kinds::{Int, Nat};
use crate::types::puzzle::cube::Cube;
use crate::types::rings::checked::fraction::Rat;
use crate::types::rings::fraction::Rationals;
use crate::values::{self, Integer, Palette, Rational};
use alloc::{boxed::Box, rc::Rc, string::String};
use frunk_core::hlist::{HCons, HNil};

pub use crate::types::kernel::nested::Nested;
pub use crate::types::kernel::numeral::storage::Beside;
pub use crate::types::kernel::order::{ByCase, Uniform};
pub use crate::types::kernel::reify::Reify;
pub use crate::types::kernel::rule::Never;
pub use crate::types::list::checked::apply::Func;
pub use crate::types::numbers::checked::constants::HasConst as Small;
pub use crate::types::rings::checked::defined::Unchecked;
pub use alloc::vec::Vec;
pub use typenum::Const;

/// A type of ordinary Rust, of which the term `A` is a value.
pub trait Native<A> {
    fn native() -> Self;
}

/// What stands for a type parameter. Every term is a value of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Anything;

macro_rules! natives {
    ($([$($generics:tt)*] $native:ty, $term:ty => $value:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Native<$term> for $native {
            fn native() -> Self { $value }
        }
    )+};
}

natives! {
    [A] Anything, A => Self;
    [] (), () => {};
    [A: Bool] bool, A => A::BOOL;
    [A: Ordering] core::cmp::Ordering, A => A::ORDERING;
    [A: Int] Integer, A => Integers::value::<A>();
    [A: Rat] Rational, A => Rationals::value::<A>();
    [V] Option<V>, Nothing => None;
    [V: Native<A>, A] Option<V>, Just<A> => Some(V::native());
    [V: Native<A>, A] Box<V>, A => Box::new(V::native());
    [B: Term] &'static str, Text<B> => Text::<B>::reify().leak();
    [V: Native<A>, A] Rc<V>, A => Rc::new(V::native());
    [V] Vec<V>, HNil => Vec::new();
    [B: Term] String, Text<B> => Text::<B>::reify();
    [N: Digits] char, Char<N> => Char::<N>::reify();
    [V: Native<A>, E, A] Result<V, E>, Success<A> => Ok(V::native());
    [V, E: Native<A>, A] Result<V, E>, Failure<A> => Err(E::native());
    [N: Digits] core::num::ParseIntError, StandardError<N> => Decode::decode(N::__DATUM);
    [N: Digits] core::num::TryFromIntError, StandardError<N> => Decode::decode(N::__DATUM);
    [V: Native<A> + Native<B>, A, B] core::ops::Range<V>, (A, B) => <V as Native<A>>::native()..<V as Native<B>>::native();
    [V: Native<U> + Native<F> + Native<R> + Native<B> + Native<L> + Native<D>, U, F, R, B, L, D] values::Cube<V>, Cube<U, F, R, B, L, D> =>
        Self(<[V; 6] as Native<crate::list![U, F, R, B, L, D]>>::native());
}

#[diagnostic::do_not_recommend]
impl<V: Native<H>, H, T> Native<HCons<H, T>> for Vec<V>
where
    Self: Native<T>,
{
    fn native() -> Self {
        let mut items = <Self as Native<T>>::native();
        items.insert(0, V::native());
        items
    }
}

#[diagnostic::do_not_recommend]
impl<V, L> Native<L> for &'static [V]
where
    Vec<V>: Native<L>,
{
    fn native() -> Self {
        <Vec<V>>::native().leak()
    }
}

#[diagnostic::do_not_recommend]
impl<V, L: List<Length: Small<Const = Const<N>>>, const N: usize> Native<L> for [V; N]
where
    Vec<V>: Native<L>,
{
    fn native() -> Self {
        <Vec<V>>::native().try_into().unwrap_or_else(|_| unreachable!("the lengths are equal"))
    }
}

/// A number in types does not overflow, so it may not fit. Building a program that asks is an
/// error.
macro_rules! words {
    ($($unsigned:ident $signed:ident)+) => {
        natives! {$(
            [A: Nat] $unsigned, A => const {
                let fits = matches!(Magnitude::<A>::WIDE, Some(n) if n as Self as u128 == n);
                assert!(fits, concat!("this number does not fit a `", stringify!($unsigned), "`"));
                Magnitude::<A>::WIDE.unwrap() as Self
            };
            [A: Int] $signed, A => const {
                assert!(A::I128 as Self as i128 == A::I128, concat!("this number does not fit an `", stringify!($signed), "`"));
                A::I128 as Self
            };
        )+}
    };
}
words!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize);

macro_rules! tuple {
    ($($part:ident $value:ident)+) => {
        natives! { [$($part, $value: Native<$part>),+] ($($value,)+), ($($part,)+) => ($($value::native(),)+); }
    };
}
for_each_tuple!(tuple);

/// The rule that an argument is a value of its parameter's type.
pub trait Accepts<A> {
    /// The argument. If the rule is broken there is none, and nothing is computed.
    type Checked: Term;
}

impl<V: Native<A>, A: Term> Accepts<A> for V {
    type Checked = A;
}

/// An impl that never applies. With two to choose from, the compiler checks the one above first.
impl<V, A: Term> Accepts<A> for V
where
    for<'a> Never: Impossible,
{
    type Checked = A;
}

pub trait Impossible {}

/// The rule that a computation did not panic.
#[diagnostic::on_unimplemented(
    message = "this promoted function may panic or run too long for some arguments, so generic code needs its bound",
    label = "evaluated here",
    note = "for `Name<A, B>`, add `where A: CanName<B>`",
    note = "to use the result for a computed argument in another bound, name it: `Sum<A, B>: CanName<C, Output = R>`"
)]
pub trait Succeeds {
    type Pass<V: Term>: Term;
}

#[diagnostic::do_not_recommend]
impl<Room, Top> Succeeds for Open<Room, Top> {
    type Pass<V: Term> = V;
}

impl<Site: Reports> Succeeds for Panic<Site> {
    type Pass<V: Term> = Site::Value;
}

/// A site asks for a trait that nothing implements, which has its message.
pub trait Reports {
    type Value: Term;
}

/// The type of a palette's colour, by its position.
pub trait Shade<const POSITION: usize> {
    type Colour: Term;
}

/// A type from outside a promoted item that the item may use.
#[diagnostic::on_unimplemented(
    message = "cannot promote `{Self}`, which is defined elsewhere: put it and this function in one `#[promote]` module",
    label = "not a palette"
)]
pub trait Understood {}

#[diagnostic::do_not_recommend]
impl<P: Palette> Understood for P {}

pub const fn understood<T: Understood>() {}

/// The same for a type whose values are only handed on.
#[diagnostic::on_unimplemented(
    message = "cannot promote `{Self}`, which is defined elsewhere: put it and this function in one `#[promote]` module",
    label = "neither promoted nor a palette"
)]
pub trait Carried {}

#[diagnostic::do_not_recommend]
impl<T: Decode> Carried for T {}

pub const fn carried<T: Carried>() {}

/// Makes a struct the type of one case of a promoted enum. The words stand around its fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __variant {
    (@zero_sized $type:ty;) => {};
    (@zero_sized $type:ty; $($part:ident)+) => { $crate::__zero_sized!([$($part),+] $type = Self::__VALUE); };
    ($family:ident: $($rest:tt)+) => { $crate::__variant!($family true [$crate::__private::promote::ByCase<$family>] $($rest)+); };
    ($family:ident $derives:tt [$order:ty] $module:ident::$case:ident, $tag:ty, $opening:literal $(, $part:ident $word:literal)*) => {
        $crate::__term!([$($part: $crate::__private::Term),*] $module::$case<$($part),*>,
            Head = $crate::list![$($part),*], Digits = $tag, Order = $order,
            Plain = $crate::__private::promote::Rebuilt<$crate::list![$($crate::__private::promote::PlainPart<$part, Most>),*],
                $module::$case<$($crate::__private::promote::PlainPart<$part, Most>),*>>,
            HasParts = $crate::types::True, Unpacked = $module::$case<$($part::__Unpacked),*>);
        $crate::__variant!(@zero_sized $module::$case<$($part),*>; $($part)*);

        #[doc(hidden)]
        impl<$($part: $crate::__private::Term),*> $crate::types::Comparable for $module::$case<$($part),*> {
            type Kind = <$crate::__private::promote::Holds<$derives> as $crate::__private::promote::Derives>::Kind<$family>;
        }

        impl<$($part: $crate::types::Show),*> $crate::types::Show for $module::$case<$($part),*> {
            fn show(text: &mut $crate::__private::String) {
                text.push_str($opening);
                $($part::__show_within(text); text.push_str($word);)*
            }
        }

        impl<$($part: $crate::types::Show),*> ::core::fmt::Debug for $module::$case<$($part),*> {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(&$crate::types::show::<Self>())
            }
        }

        #[doc(hidden)]
        impl<$($part: $crate::__private::Spell),*> $crate::__private::Spell for $module::$case<$($part),*> {
            const TEXT: $crate::__private::Text = $crate::__private::Text::Words(&[
                $crate::__private::Text::Word($opening), $($part::TEXT, $crate::__private::Text::Word($word)),*
            ]);
        }
    };
}
