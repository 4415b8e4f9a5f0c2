//! Text and characters. A text is the list of its UTF-8 bytes.

use super::decode::Decode;
use crate::types::kernel::logic::{False, True};
use crate::types::kernel::numeral::school::{Dec, Digits, Half, NatLess, NatMul, NatSub};
use crate::types::kernel::numeral::tables::{D2, D4, D5, D6, D8, D9};
use crate::types::kernel::order::{ByPosition, Comparable, Is, Order, Own};
use crate::types::kernel::reify::{Reify, Show};
use crate::types::kernel::spell::{self, Spell};
use crate::types::kernel::step::{GateOf, Give, Start};
use crate::types::kernel::store::plain::{Limits, Plain};
use crate::types::kernel::term::{Select, Term};
use crate::types::list::whole::{Chained, Joined, Repeated};
use alloc::{format, string::String};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// A `String` or a `&str`, as a type. Write one with [`text!`](crate::text).
pub struct Text<Bytes>(PhantomData<Bytes>);

/// A `char`, as a type, by its number. Write one with [`character!`](crate::character).
pub struct Char<Number>(PhantomData<Number>);

/// Texts compare as their bytes do.
pub struct Texts;

impl Order for Texts {
    type Cmp<A: Term, B: Term> = <Own as Order>::Cmp<A::Head, B::Head>;
    type IsOrdered = True;
}

/// Equal texts must be one type in every crate and under either solver, so the length at which
/// their bytes become a vector is fixed.
type Fixed<CanReport> = Limits<Dec<D4, D8>, D9, Start, CanReport>;
type Settled<Bytes> = Give<GateOf<Bytes>, Text<Bytes>>;
type CanReport<Most> = <<Most as Term>::Head as Term>::Tail;

term!([B: Term] Text<B>, Head = B, Order = Texts, Plain = Settled<Plain<B, Fixed<CanReport<Most>>>>);
term!([N: Digits] Char<N>, Digits = N, Order = ByPosition<Texts>);
zero_sized!(shown Text<B>, Char<N>);

macro_rules! readable {
    ($([$p:ident: $bound:ident] $type:ident, $order:ty, $value:ty, $spelled:expr;)+) => {$(
        impl<$p: $bound> Comparable for $type<$p> {
            type Kind = Is<$order>;
        }

        impl<$p: $bound> Reify<$value> for $type<$p> {
            fn reify() -> $value {
                Decode::decode(Self::__DATUM)
            }
        }

        /// By itself it is shown as it is. Within another value it has quotes.
        impl<$p: $bound> Show for $type<$p> {
            fn show(text: &mut String) {
                text.push_str(&format!("{}", Self::reify()));
            }

            fn __show_within(text: &mut String) {
                text.push_str(&format!("{:?}", Self::reify()));
            }
        }

        impl<$p: $bound> Spell for $type<$p> {
            const TEXT: spell::Text = $spelled;
        }
    )+};
}

readable! {
    [B: Term] Text, Texts, String, spell::Text::Quoted(&B::__DATUM);
    [N: Digits] Char, ByPosition<Texts>, char, spell::Text::Letter(super::decode::letter(N::__DATUM));
}

/// A text, as a type. It takes a string literal or a constant, of up to 120 bytes; for a longer
/// text, give several.
///
/// ```
/// use tyalg::text;
/// use tyalg::types::prelude::*;
///
/// assert_eq!(show::<text!("/users/{id}")>(), "/users/{id}");
/// assert_type_eq!(text!("kilo", "gram"), text!("kilogram"));
/// assert_type_eq!(IsEqual<text!("m"), text!("s")>, False);
/// ```
#[macro_export]
macro_rules! text {
    ($($piece:expr),+ $(,)?) => { $crate::__private::promote::Written<$crate::__text!($($piece),+)> };
}

/// A character, as a type.
///
/// ```
/// use tyalg::{character, types::show};
///
/// assert_eq!(show::<(character!('é'), character!('/'))>(), "('é', '/')");
/// ```
#[macro_export]
macro_rules! character {
    ($letter:expr) => { $crate::promoted::Char<$crate::nat!($crate::__private::promote::code($letter))> };
}

/// `macro_rules!` cannot look inside a literal, so a constant asks for each byte that it may have.
#[doc(hidden)]
#[macro_export]
macro_rules! __text {
    ($piece:expr) => { $crate::__text!(@ $piece; 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19) };
    ($piece:expr, $($more:expr),+) => {
        $crate::__private::promote::Pieces<$crate::__text!($piece), $crate::__text!($($more),+)>
    };
    (@ $piece:expr;) => { $crate::types::HNil };
    (@ $piece:expr; $group:literal $($later:literal)*) => {
        $crate::__text!(@ $piece, $group, 0 1 2 3 4 5, $crate::__text!(@ $piece; $($later)*))
    };
    (@ $piece:expr, $group:literal, $($k:literal)+, $rest:ty) => {
        $crate::__private::promote::SixBytes<$rest,
            $($crate::types::FromConst<{ $crate::__private::promote::byte($piece, $group, $k) }>),+>
    };
}

/// A byte of a group of six, or 256 past the end.
pub const fn byte(text: &str, group: usize, k: usize) -> usize {
    let position = 6 * group + k;
    assert!(
        position > 0 || text.len() <= 120,
        "a piece of `text!` has at most 120 bytes: write it as several, `text!(\"…\", \"…\")`"
    );
    if position < text.len() { text.as_bytes()[position] as usize } else { 256 }
}

/// The number of a character.
pub const fn code(letter: char) -> u32 {
    letter as u32
}

type Byte<B, Rest> = Select<NatLess<B, Dec<Dec<D2, D5>, D6>>, HCons<B, Rest>, HNil>;
/// The text of these bytes.
pub type Written<Bytes> = Text<Plain<Bytes, Fixed<False>>>;
pub type Pieces<A, B> = Joined<A, B>;

type Filler<Fill, N> = Chained<Repeated<Fill, N>>;

define! {
    /// The bytes of so many characters, with copies of `Fill` to make up the width. Of that room, 0, 1 or 2
    /// halves come first.
    pub type Padded<Bytes, Count, Width, Fill, Halves> as PaddedCall =
        if NatLess<Count, Width> {
            Around<Bytes, Fill, NatSub<Width, Count>, Half<NatMul<NatSub<Width, Count>, Halves>>>
        } else {
            Bytes
        }

    type Around<Bytes, Fill, Room, Before> as AroundCall =
        { Joined<Joined<Filler<Fill, Before>, Bytes>, Filler<Fill, NatSub<Room, Before>>> }

    pub type SixBytes<Rest, A, B, C, D, E, F> as SixBytesCall =
        { Byte<A, Byte<B, Byte<C, Byte<D, Byte<E, Byte<F, Rest>>>>>> }
}
