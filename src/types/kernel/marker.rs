//! Types that are only themselves: the primitives, and a user's markers.
//!
//! Stable Rust cannot ask whether two types differ. So each has a number, and numbers compare.

use super::logic::{AsOrdering, Equal, False, Then};
use super::numeral::school::{Dec, NatCmp};
use super::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
use super::order::{Comparable, Is, ListOf, Order};
use super::reify::Show;
use super::spell::Spell;
use super::term::Term;
use alloc::string::String;

/// The kind of them all. They are equal or not, and have no order.
pub struct Markers;

impl Order for Markers {
    type Cmp<A: Term, B: Term> = Then<NatCmp<A, B>, AsOrdering<ByArguments<A, B>>>;
    type IsOrdered = False;
}

define! {
    /// The head of a generic marker is the list of its arguments.
    type ByArguments<A, B> as ByArgumentsCall = if A::Head { <ListOf<Markers> as Order>::Cmp<A::Head, B::Head> } else { Equal }
}

/// What may be the argument of a generic marker.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a marker",
    note = "the arguments of a generic marker are primitives or markers: write `tyalg::marker!(Name);`"
)]
pub trait Marker: Comparable<Kind = Is<Markers>> + Show + Spell {}

#[diagnostic::do_not_recommend]
impl<T: Comparable<Kind = Is<Markers>> + Show + Spell> Marker for T {}

/// The number of the marker that this text declares: its FNV-1a hash, at 18 digits.
pub const fn identity(place: &str) -> u64 {
    let (mut hash, mut rest) = (0xcbf2_9ce4_8422_2325_u64, place.as_bytes());
    while let [byte, later @ ..] = rest {
        (hash, rest) = ((hash ^ *byte as u64).wrapping_mul(0x100_0000_01b3), later);
    }
    100_000_000_000_000_000 + hash % 900_000_000_000_000_000
}

/// Lets your own types stand where the primitives do: in `Contains`, `Dedup`, `IndexOf`,
/// `IsEqual`, `show` and `reveal!`. They may be mixed with each other and with primitives.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::Dedup;
/// struct Read;
/// enum Write {}
/// tyalg::marker!(Read, Write);
///
/// assert_type_eq!(Contains<list![Read, u8], Write>, False);
/// assert_eq!(show::<Dedup<list![Read, u8, Read]>>(), "[Read, u8]");
/// ```
///
/// A generic type is declared after `for` and its parameters. It is then a marker wherever its
/// arguments are, as `Option<T>` is. A reference to it, or to a primitive, is one too; a reference
/// to a plain marker is declared as a marker of its own.
///
/// ```
/// # use tyalg::types::prelude::*;
/// struct Read;
/// struct Handle<T>(T);
/// tyalg::marker!(Read, &Read);
/// tyalg::marker!(for<T> Handle<T>);
///
/// assert_type_eq!(Contains<list![Handle<Read>, Option<u8>, &'static u8], Handle<u8>>, False);
/// assert_eq!(show::<&Handle<Option<&Read>>>(), "&Handle<Option<&Read>>");
/// ```
#[macro_export]
macro_rules! marker {
    (for<$($parameter:ident),+> $($name:ident)::+<$($argument:ident),+>) => {
        const _: () = {
            const __IDENTITY: u64 = $crate::__marker!(@identity $($name)::+);
            $crate::__marker!(@generic [$($parameter)+] $($name)::+<$($argument),+>, $crate::nat!(__IDENTITY),
                [::core::stringify!($($name)::+), "<"] [$($argument),+] ">");
            $crate::__marker!(@generic [$($parameter)+] &$($name)::+<$($argument),+>, $crate::types::forms::D1,
                ["&"] [$($name)::+<$($argument),+>] "");
        };
    };
    ($($type:ty),+ $(,)?) => {$(
        const _: () = {
            const __IDENTITY: u64 = $crate::__marker!(@identity $type);
            $crate::__marker!($type = $crate::nat!(__IDENTITY));
        };
    )+};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __marker {
    (@identity $($type:tt)+) => {
        $crate::__private::identity(::core::concat!(
            ::core::module_path!(), ::core::file!(), ::core::line!(), ":", ::core::column!(), ::core::stringify!($($type)+)
        ))
    };
    (@generic [$($p:ident)*] $type:ty, $identity:ty, [$($before:expr),+] [$first:ty $(, $part:ty)*] $after:literal) => {
        $crate::__term!([$($p: $crate::__private::Marker),*] $type,
            Head = $crate::list![$first $(, $part)*], Digits = $identity, Order = $crate::__private::Markers);

        #[diagnostic::do_not_recommend]
        impl<$($p: $crate::__private::Marker),*> $crate::types::Comparable for $type {
            type Kind = $crate::__private::Is<$crate::__private::Markers>;
        }

        #[diagnostic::do_not_recommend]
        impl<$($p: $crate::__private::Marker),*> $crate::types::Show for $type {
            fn show(text: &mut $crate::__private::String) {
                $(text.push_str($before);)+
                <$first as $crate::types::Show>::show(text);
                $(text.push_str(", "); <$part as $crate::types::Show>::show(text);)*
                text.push_str($after);
            }
        }

        #[doc(hidden)]
        impl<$($p: $crate::__private::Marker),*> $crate::__private::Spell for $type {
            const TEXT: $crate::__private::Text = $crate::__private::Text::Words(&[
                $($crate::__private::Text::Word($before),)+ <$first as $crate::__private::Spell>::TEXT,
                $($crate::__private::Text::Word(", "), <$part as $crate::__private::Spell>::TEXT,)*
                $crate::__private::Text::Word($after),
            ]);
        }
    };
    ($type:ty = $identity:ty) => {
        $crate::__term!([] $type, Digits = $identity, Order = $crate::__private::Markers);

        impl $crate::types::Comparable for $type {
            type Kind = $crate::__private::Is<$crate::__private::Markers>;
        }

        impl $crate::types::Show for $type {
            fn show(text: &mut $crate::__private::String) {
                text.push_str(::core::stringify!($type));
            }
        }

        impl $crate::__private::Spell for $type {
            const TEXT: $crate::__private::Text = $crate::__private::Text::Word(::core::stringify!($type));
        }
    };
}

macro_rules! primitives {
    ($($tens:ident: $($type:ty = $unit:ident),+;)+) => {
        $($(
            crate::__marker!($type = Dec<$tens, $unit>);
            crate::__marker!(@generic [] &$type, D1, ["&"] [$type] "");
        )+)+
    };
}

primitives! {
    D1: u8 = D0, u16 = D1, u32 = D2, u64 = D3, u128 = D4, usize = D5, f32 = D6, f64 = D7, bool = D8, char = D9;
    D2: i8 = D0, i16 = D1, i32 = D2, i64 = D3, i128 = D4, isize = D5, String = D7;
}
crate::__marker!(&str = Dec<D2, D6>);

// No primitive has a number of one digit. Every reference has 1.
crate::__marker!(@generic [T] Option<T>, D2, ["Option<"] [T] ">");
crate::__marker!(@generic [T] &Option<T>, D1, ["&"] [Option<T>] "");
