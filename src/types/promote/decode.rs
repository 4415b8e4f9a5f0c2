//! From the result of a promoted function to the value that the function itself returns.

use super::outcome::{conversion_error, parse_error};
use crate::types::kernel::datum::{Datum, Parts};
use crate::types::kernel::logic::True;
use crate::types::kernel::term::Term;
use crate::values::{self, Integer, Rational};
use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::{boxed::Box, rc::Rc, string::String, vec::Vec};
use core::cmp::Ordering;
use core::num::{ParseIntError, TryFromIntError};
use core::ops::{Range, RangeInclusive};

/// A promoted function, which has a result for these arguments. They are a tuple, unless there is
/// exactly one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no value for `{Arguments}`",
    note = "name a promoted function as `NameFn`; in generic code, add `where A: CanName<B>`",
    note = "the result of a generic function has no one Rust type: use `reify`"
)]
pub trait Returns<Arguments> {
    /// What the function returns. Where that borrows, this is the type that owns.
    type Value;
    #[doc(hidden)]
    const __DATUM: Datum;
}

/// The same, where a constant can hold the result.
#[diagnostic::on_unimplemented(
    message = "the result of `{Self}` cannot be a constant",
    note = "a constant holds integers, `bool`, `char`, and arrays, tuples, options and the module's types of those; `value` gives any other result"
)]
pub trait ReturnsConstant<Arguments, Value> {
    #[doc(hidden)]
    const __VALUE: Value;
}

/// The result of a promoted function, as the Rust type that the function returns. The compiler
/// computes it in types; the function is not called.
///
/// # Panics
///
/// If a number does not fit its Rust type, where the function itself would overflow. With
/// [`constant`] that is a compile error.
pub fn value<F: Returns<Arguments, Value: Decode>, Arguments>() -> F::Value {
    Decode::decode(F::__DATUM)
}

/// The same as [`value`], for use in a `const` or a `static`.
pub const fn constant<F, Arguments>() -> F::Value
where
    F: Returns<Arguments> + ReturnsConstant<Arguments, F::Value>,
{
    F::__VALUE
}

/// A type, by which an impl may name a private one.
pub trait Itself {
    type Type;
}

impl<T> Itself for T {
    type Type = T;
}

/// The arguments of a function of nothing.
pub trait IsUnit {}

impl IsUnit for () {}

/// A Rust type whose values promoted code computes.
pub trait Decode {
    fn decode(datum: Datum) -> Self;
}

macro_rules! decode {
    ($([$($generics:tt)*] $type:ty => |$datum:pat_param| $value:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Decode for $type {
            fn decode($datum: Datum) -> Self { $value }
        }
    )+};
}

fn all<V: Decode, C: FromIterator<V>>(list: Datum) -> C {
    list.items().map(V::decode).collect()
}

fn part<V: Decode>(datum: Datum) -> V {
    V::decode(datum)
}

const fn is_negative(number: Datum) -> bool {
    !number.head().is_zero
}

pub const fn letter(datum: Datum) -> char {
    match char::from_u32(datum.small()) {
        Some(letter) => letter,
        None => char::REPLACEMENT_CHARACTER,
    }
}

pub const fn ordering(datum: Datum) -> Ordering {
    [Ordering::Less, Ordering::Equal, Ordering::Greater][datum.small() as usize]
}

fn previous(number: Datum) -> Datum {
    const NEGATIVE: Parts = Parts::Views(&[<True as Term>::__DATUM]);
    match number.magnitude {
        Some(n) if n == 0 || is_negative(number) => {
            Datum { magnitude: Some(n + 1), parts: NEGATIVE, ..number }
        }
        magnitude => Datum { magnitude: Some(magnitude.map_or(u128::MAX, |n| n - 1)), ..number },
    }
}

fn integer(datum: Datum) -> Integer {
    let magnitude = datum.magnitude.map_or_else(
        || {
            let mut digits = String::new();
            (datum.spell)(&mut digits);
            Integer::from_digits(&digits)
        },
        Integer::from,
    );
    if is_negative(datum) { -magnitude } else { magnitude }
}

decode! {
    [] () => |_| {};
    [] bool => |datum| !datum.is_zero;
    [] char => |datum| letter(datum);
    [] Ordering => |datum| ordering(datum);
    [] Integer => |datum| integer(datum);
    [] Rational => |it| Self::new(part(it.head()), part(it.tail())).expect("a denominator is not zero");
    [] String => |text| Self::from_utf8_lossy(&all::<u8, Vec<u8>>(text.head())).into();
    [] ParseIntError => |datum| parse_error(datum.small());
    [] TryFromIntError => |datum| conversion_error(datum.small());
    [V: Decode] Option<V> => |it| (!it.is_zero).then(|| part(it.head()));
    [V: Decode, E: Decode] Result<V, E> => |it| if it.is_zero { Err(part(it.head())) } else { Ok(part(it.head())) };
    [V: Decode] Box<V> => |datum| Self::new(part(datum));
    [V: Decode] Box<[V]> => |list| all::<V, _>(list);
    [V: Decode] Rc<[V]> => |list| all::<V, _>(list);
    [] Box<str> => |text| part::<String>(text).into();
    [] Rc<str> => |text| part::<String>(text).into();
    // A field that borrows for ever is given memory that is never freed.
    [V: Decode] &'static V => |datum| Box::leak(part::<Box<V>>(datum));
    [V: Decode] &'static [V] => |list| part::<Vec<V>>(list).leak();
    [] &'static str => |text| part::<String>(text).leak();
    [V: Decode] Rc<V> => |datum| Self::new(part(datum));
    [V: Decode] Vec<V> => |list| all::<V, _>(list);
    [V: Decode] VecDeque<V> => |list| all::<V, _>(list);
    [V: Decode, const N: usize] [V; N] => |list| core::array::from_fn(|k| part(list.item(k)));
    [V: Decode + Ord] BTreeSet<V> => |list| all::<V, _>(list);
    [K: Decode + Ord, V: Decode] BTreeMap<K, V> => |list| all::<(K, V), _>(list);
    [V: Decode] Range<V> => |ends| part(ends.head())..part(ends.tail());
    // In types a range ends at the first number past it.
    [V: Decode] RangeInclusive<V> => |ends| part(ends.head())..=part(previous(ends.tail()));
    [V: Decode] values::Cube<V> => |faces| Self(part(faces));
    [A: Decode, B: Decode] (A, B) => |pair| (part(pair.head()), part(pair.tail()));
}

#[cfg(feature = "std")]
decode! {
    [V: Decode + Eq + core::hash::Hash] std::collections::HashSet<V> => |list| all::<V, _>(list);
    [K: Decode + Eq + core::hash::Hash, V: Decode] std::collections::HashMap<K, V> => |list| all::<(K, V), _>(list);
}

macro_rules! tuple {
    ($a:ident $a_value:ident $b:ident $b_value:ident) => {};
    ($($part:ident $value:ident)+) => {
        decode! { [$($value: Decode),+] ($($value,)+) => |list| {
            let mut items = list.items();
            ($(part::<$value>(items.next().unwrap_or(Datum::BLANK)),)+)
        }; }
    };
}
for_each_tuple!(tuple);

/// A `const fn` for each primitive integer, by its name.
pub mod words {
    use super::{Datum, Decode, is_negative};

    macro_rules! words {
        ($($word:ident)+) => {$(
            pub const fn $word(datum: Datum) -> $word {
                let most = if is_negative(datum) { ($word::MIN as i128).unsigned_abs() } else { $word::MAX as u128 };
                match datum.magnitude {
                    Some(n) if n <= most && is_negative(datum) => (n as $word).wrapping_neg(),
                    Some(n) if n <= most => n as $word,
                    _ => panic!(concat!("this number does not fit the type `", stringify!($word), "`")),
                }
            }

            decode! { [] $word => |datum| $word(datum); }
        )+};
    }
    words!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}
