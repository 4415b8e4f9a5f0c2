//! A result that is too long to be a `list!`: its value, its text, and the limit on its length.

use super::{Native, Reports};
use crate::types::kernel::numeral::school::{Dec, Digits};
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
use crate::types::kernel::order::{Comparable, ListOf, Uniform};
use crate::types::kernel::reify::{Reify, Show};
use crate::types::kernel::rule::Never;
use crate::types::kernel::spell::Spell;
use crate::types::kernel::store::form::Vector;
use crate::types::kernel::store::plain::AResultHasAtMost4096ItemsNot as TooLong;
use crate::types::kernel::store::trie::{Leaf, Node, Trie};
use crate::types::kernel::term::Term;
use alloc::{string::String, vec::Vec};
use core::marker::PhantomData;
use typenum::Const;

/// A way to get a `V` from the term `X`.
pub trait Reads<X, V> {
    fn read() -> V;
}

pub struct Reified;
pub struct Shown;
pub struct AsNative;

impl<X: Reify<V>, V> Reads<X, V> for Reified {
    fn read() -> V {
        X::reify()
    }
}

impl<X: Show> Reads<X, String> for Shown {
    fn read() -> String {
        let mut text = String::new();
        X::__show_within(&mut text);
        text
    }
}

impl<X, V: Native<X>> Reads<X, V> for AsNative {
    fn read() -> V {
        V::native()
    }
}

/// A tree whose every term can be read in that way.
pub trait Readable<Way, V> {
    fn at(position: usize) -> V;
}

impl<Way: Reads<First, V> + Reads<Other, V>, V, First, Other> Readable<Way, V>
    for Leaf<First, Other>
{
    fn at(position: usize) -> V {
        match position {
            0 => <Way as Reads<First, V>>::read(),
            _ => <Way as Reads<Other, V>>::read(),
        }
    }
}

macro_rules! node {
    ($($branch:ident)+) => {
        impl<Way, V, $($branch: Readable<Way, V>),+> Readable<Way, V> for Node<$($branch),+> {
            fn at(position: usize) -> V {
                [$($branch::at as fn(usize) -> V),+][position % 10](position / 10)
            }
        }
    };
}
node!(B0 B1 B2 B3 B4 B5 B6 B7 B8 B9);

fn items<Way, V, T: Readable<Way, V>, S: Digits, N: Digits>(_: PhantomData<(T, S, N)>) -> Vec<V> {
    let [start, length] = [S::WIDE, N::WIDE].map(|n| n.unwrap_or(0) as usize);
    (start..start + length).map(T::at).collect()
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<V, T: Readable<Reified, V>, S: Digits, N: Digits> Reify<Vec<V>> for Vector<T, S, N> {
    fn reify() -> Vec<V> {
        items::<Reified, V, T, S, N>(PhantomData)
    }
}

#[diagnostic::do_not_recommend]
impl<V, T: Readable<AsNative, V>, S: Digits, N: Digits> Native<Vector<T, S, N>> for Vec<V> {
    fn native() -> Self {
        items::<AsNative, V, T, S, N>(PhantomData)
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T: Readable<Shown, String>, S: Digits, N: Digits> Show for Vector<T, S, N> {
    fn show(text: &mut String) {
        let items = items::<Shown, String, T, S, N>(PhantomData);
        text.extend(["[", &items.join(", "), "]"]);
    }
}

spell! { [T: Trie<First: Spell>, N: Digits] Vector<T, D0, N> => "[" | {T::First} | ", … " | N | " items]"; }

/// Its items are those of one `Vec`, and so are alike.
#[diagnostic::do_not_recommend]
impl<T: Trie<First: Comparable>, S: Digits, N: Digits> Uniform for Vector<T, S, N> {
    type Items = <T::First as Comparable>::Kind;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T: Trie<First: Comparable>, S: Digits, N: Digits> Comparable for Vector<T, S, N> {
    type Kind = ListOf<<Self as Uniform>::Items>;
}

/// A digit as a constant, which the compiler prints as a number.
pub trait Printed {
    type Const;
}

macro_rules! printed {
    ($($digit:ident $value:literal)+) => {$(
        impl Printed for $digit {
            type Const = Const<$value>;
        }
    )+};
}
printed!(D0 0 D1 1 D2 2 D3 3 D4 4 D5 5 D6 6 D7 7 D8 8 D9 9);

/// A message can print a constant, so there is a rule for each number of digits.
macro_rules! too_long {
    ($($rule:ident $message:literal: $first:ident $one:ident $($digit:ident $value:ident)+;)+) => {$(
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "evaluated here",
            note = "inside a promoted function a list may be longer: return a part of it"
        )]
        pub trait $rule<const $one: usize, $(const $value: usize),+> {
            type Value: Term;
        }

        impl<$first, $($digit,)+ const $one: usize, $(const $value: usize),+> Reports
            for TooLong<too_long!(@numeral $first; $($digit)+)>
        where
            $first: Printed<Const = Const<$one>>,
            $($digit: Printed<Const = Const<$value>>,)+
            Never: $rule<$one, $($value),+>,
        {
            type Value = <Never as $rule<$one, $($value),+>>::Value;
        }
    )+};
    (@numeral $high:ty;) => { $high };
    (@numeral $high:ty; $digit:ident $($rest:ident)*) => { too_long!(@numeral Dec<$high, $digit>; $($rest)*) };
}

too_long! {
    IsShort4 "a promoted function cannot return a list of {A}{B}{C}{D} items: the most is 4096": P A Q B R C S D;
    IsShort5 "a promoted function cannot return a list of {A}{B}{C}{D}{E} items: the most is 4096": P A Q B R C S D T E;
    IsShort6 "a promoted function cannot return a list of {A}{B}{C}{D}{E}{F} items: the most is 4096": P A Q B R C S D T E U F;
    IsShort7 "a promoted function cannot return a list of {A}{B}{C}{D}{E}{F}{G} items: the most is 4096": P A Q B R C S D T E U F V G;
}

#[diagnostic::on_unimplemented(
    message = "a promoted function cannot return a list of ten million items or more: the most is 4096",
    label = "evaluated here"
)]
pub trait IsShort<Length> {
    type Value: Term;
}

impl<P, Q, R, S, T, U, V, W> Reports for TooLong<too_long!(@numeral P; Q R S T U V W)>
where
    Never: IsShort<Self>,
{
    type Value = <Never as IsShort<Self>>::Value;
}
