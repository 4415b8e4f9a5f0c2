//! Types that are only themselves: the primitives, and a user's markers.
//!
//! Stable Rust cannot ask whether two types differ. So each has a number, and numbers compare.

use super::logic::False;
use super::numeral::school::{Dec, NatCmp};
use super::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
use super::order::Order;
use super::term::Term;
use alloc::string::String;

/// The kind of them all. They are equal or not, and have no order.
pub struct Markers;

impl Order for Markers {
    type Cmp<A: Term, B: Term> = NatCmp<A, B>;
    type IsOrdered = False;
}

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
#[macro_export]
macro_rules! marker {
    ($($type:ty),+ $(,)?) => {$(
        const _: () = {
            const __IDENTITY: u64 = $crate::__private::identity(::core::concat!(
                ::core::module_path!(), ::core::file!(), ::core::line!(), ":", ::core::column!(), ::core::stringify!($type)
            ));
            $crate::__marker!($type = $crate::nat!(__IDENTITY));
        };
    )+};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __marker {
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
        $($(crate::__marker!($type = Dec<$tens, $unit>);)+)+
    };
}

primitives! {
    D1: u8 = D0, u16 = D1, u32 = D2, u64 = D3, u128 = D4, usize = D5, f32 = D6, f64 = D7, bool = D8, char = D9;
    D2: i8 = D0, i16 = D1, i32 = D2, i64 = D3, i128 = D4, isize = D5, &str = D6, String = D7;
}
