//! Tuples of up to twelve parts. A pair's tail is its second part, and any other's is a list.

use super::logic::True;
use super::marker::Markers;
use super::order::{Comparable, Is, ListOf, Own, PairOf, Unknown};
use super::reify::{Reify, Show};
use super::spell::{Spell, Text};
use super::store::plain::{Plain, Rebuilt};
use super::term::Term;
use alloc::string::String;

term!([A: Term, B: Term] (A, B), Head = A, Tail = B, Order = PairOf<Own, Own>,
    Plain = Rebuilt<crate::list![Plain<A, Most>, Plain<B, Most>], (Plain<A, Most>, Plain<B, Most>)>, HasParts = True,
    Unpacked = (A::__Unpacked, B::__Unpacked));
term!([](), IsZero = True, Order = Unknown);

impl Comparable for () {
    type Kind = Is<Markers>;
}

/// Calls a macro with each length of tuple but 0. A part is a type, and the name of its value's.
macro_rules! for_each_tuple {
    ($call:ident) => { for_each_tuple!($call [] A0 V0 A1 V1 A2 V2 A3 V3 A4 V4 A5 V5 A6 V6 A7 V7 A8 V8 A9 V9 A10 V10 A11 V11); };
    ($call:ident $done:tt) => {};
    ($call:ident [$($done:tt)*] $part:ident $value:ident $($rest:tt)*) => {
        $call!($($done)* $part $value);
        for_each_tuple!($call [$($done)* $part $value] $($rest)*);
    };
}

/// The kind of a list of these parts, which need not be alike.
macro_rules! kind {
    () => { Unknown };
    ($first:ident $($part:ident)*) => { PairOf<$first::Kind, kind!($($part)*)> };
}

macro_rules! tuple {
    (@term $first:ident $second:ident) => {};
    (@term $first:ident $($part:ident)*) => {
        term!([$first: Term, $($part: Term),*] ($first, $($part),*), Head = $first, Tail = crate::list![$($part),*], Order = ListOf<Own>,
            Plain = Rebuilt<crate::list![Plain<$first, Most>, $(Plain<$part, Most>),*], (Plain<$first, Most>, $(Plain<$part, Most>),*)>, HasParts = True,
            Unpacked = ($first::__Unpacked, $($part::__Unpacked),*));

        impl<$first: Comparable, $($part: Comparable),*> Comparable for ($first, $($part),*) {
            type Kind = kind!($first $($part)*);
        }
    };
    ($first:ident $first_value:ident $($part:ident $value:ident)*) => {
        tuple!(@term $first $($part)*);

        impl<$first_value, $first: Reify<$first_value>, $($value, $part: Reify<$value>),*> Reify<($first_value, $($value),*)> for ($first, $($part),*) {
            fn reify() -> ($first_value, $($value),*) {
                ($first::reify(), $($part::reify()),*)
            }
        }

        impl<$first: Show, $($part: Show),*> Show for ($first, $($part),*) {
            fn show(text: &mut String) {
                text.push('(');
                $first::__show_within(text);
                $(text.push_str(", "); $part::__show_within(text);)*
                text.push(')');
            }
        }

        spell! { [$first: Spell, $($part: Spell),*] ($first, $($part),*) => "(" | $first | $(", " | $part |)* ")"; }
    };
}

for_each_tuple!(tuple);

impl Reify<()> for () {
    fn reify() {}
}

impl Show for () {
    fn show(text: &mut String) {
        text.push_str("()");
    }
}

impl Spell for () {
    const TEXT: Text = Text::Word("()");
}
