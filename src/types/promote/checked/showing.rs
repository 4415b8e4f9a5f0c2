//! The values in the message of a panic. The compiler prints a constant as a number, and a numeral
//! up to 1024 has one, so those stand in their places. Any other number is given digit by digit, in
//! an error of its own.

use super::Reports;
use super::long::Printed;
use crate::types::kernel::integer::IsNegative;
use crate::types::kernel::logic::{And, Bool, False, Not, True};
use crate::types::kernel::numeral::quick::Counts;
use crate::types::kernel::numeral::school::{Dec, Digits, NatLess, Next};
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
use crate::types::kernel::rule::Never;
use crate::types::kernel::term::{Magnitude, Term};
use crate::types::numbers::checked::constants::HasConst;
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};
use typenum::Const;

/// A site, with the list of the whole numbers that its message shows.
pub struct Showing<Site, Values>(PhantomData<(Site, Values)>);

/// A site that can show these numerals in their places.
pub trait Shows<Numerals> {
    type Value: Term;
}

impl<Site, V: Numbers<AreSmall: Tells<Site, V>>> Reports for Showing<Site, V> {
    type Value = <V::AreSmall as Tells<Site, V>>::Value;
}

/// A list of whole numbers.
pub trait Numbers {
    type AreSmall: Bool;
    type Numerals;
}

impl Numbers for HNil {
    type AreSmall = True;
    type Numerals = Self;
}

type IsSmall<N> = And<Not<IsNegative<N>>, NatLess<N, Dec<Dec<Dec<D1, D0>, D2>, D5>>>;

impl<H: Term, T: Numbers> Numbers for HCons<H, T> {
    type AreSmall = And<IsSmall<H>, T::AreSmall>;
    type Numerals = HCons<Magnitude<H>, T::Numerals>;
}

/// How they are reported, by whether they are all small.
pub trait Tells<Site, Values> {
    type Value: Term;
}

impl<Site: Shows<V::Numerals>, V: Numbers> Tells<Site, V> for True {
    type Value = Site::Value;
}

impl<Site: Reports, V: ToldFrom<D1>> Tells<Site, V> for False {
    type Value = Site::Value;
}

/// Each number of a list has an error, and the first is at this position in the message.
pub trait ToldFrom<Position> {}

impl<K> ToldFrom<K> for HNil {}

impl<K: Digits + HasConst, H: Term, T: ToldFrom<Next<K>>> ToldFrom<K> for HCons<H, T> where
    <Magnitude<H> as Counts>::__Width: Told<Magnitude<H>, IsNegative<H>, K::Const>
{
}

/// A number of digits, for which there is a message.
#[diagnostic::on_unimplemented(
    message = "a number in that message has over twenty digits",
    label = "evaluated here"
)]
pub trait Told<Numeral, IsNegative, Position> {}

/// The first digit of a number, with its sign.
pub trait Leads<IsNegative> {
    type Digit;
}

pub struct Signed<const DIGIT: i8>;

macro_rules! leading {
    ($($digit:ident $value:literal)+) => {$(
        impl Leads<False> for $digit {
            type Digit = Signed<$value>;
        }

        impl Leads<True> for $digit {
            type Digit = Signed<{ -$value }>;
        }
    )+};
}
leading!(D0 0 D1 1 D2 2 D3 3 D4 4 D5 5 D6 6 D7 7 D8 8 D9 9);

macro_rules! told {
    ([$($digit:ident $value:ident)*] $width:ty, $rule:ident $message:literal $(, $next:ident $name:ident $($rest:tt)*)?) => {
        #[diagnostic::on_unimplemented(message = $message, label = "evaluated here")]
        pub trait $rule<const K: usize, const A: i8, $(const $value: usize),*> {}

        impl<First, Sign, $($digit,)* const K: usize, const A: i8, $(const $value: usize),*>
            Told<told!(@numeral First; $($digit)*), Sign, Const<K>> for $width
        where
            First: Leads<Sign, Digit = Signed<A>>,
            $($digit: Printed<Const = Const<$value>>,)*
            Never: $rule<K, A, $($value),*>,
        {
        }

        told!(@more [$($digit $value)*] $($next $name $($rest)*)?);
    };
    (@more $done:tt) => {};
    (@more [$($done:tt)*] $next:ident $name:ident $($rest:tt)+) => { told!([$($done)* $next $name] $($rest)+); };
    (@numeral $high:ty;) => { $high };
    (@numeral $high:ty; $digit:ident $($rest:ident)*) => { told!(@numeral Dec<$high, $digit>; $($rest)*) };
}

told! {
    [] D1, Has1 "in that message, number {K} is {A}",
    P1 B D2, Has2 "in that message, number {K} is {A}{B}",
    P2 C D3, Has3 "in that message, number {K} is {A}{B}{C}",
    P3 D D4, Has4 "in that message, number {K} is {A}{B}{C}{D}",
    P4 E D5, Has5 "in that message, number {K} is {A}{B}{C}{D}{E}",
    P5 F D6, Has6 "in that message, number {K} is {A}{B}{C}{D}{E}{F}",
    P6 G D7, Has7 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}",
    P7 H D8, Has8 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}",
    P8 I D9, Has9 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}",
    P9 J Dec<D1, D0>, Has10 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}{J}",
    P10 L Dec<D1, D1>, Has11 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}{J}{L}",
    P11 M Dec<D1, D2>, Has12 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}{J}{L}{M}",
    P12 N Dec<D1, D3>, Has13 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}{J}{L}{M}{N}",
    P13 O Dec<D1, D4>, Has14 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}{J}{L}{M}{N}{O}",
    P14 P Dec<D1, D5>, Has15 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}{J}{L}{M}{N}{O}{P}",
    P15 Q Dec<D1, D6>, Has16 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}{J}{L}{M}{N}{O}{P}{Q}",
    P16 R Dec<D1, D7>, Has17 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}{J}{L}{M}{N}{O}{P}{Q}{R}",
    P17 S Dec<D1, D8>, Has18 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}{J}{L}{M}{N}{O}{P}{Q}{R}{S}",
    P18 T Dec<D1, D9>, Has19 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}{J}{L}{M}{N}{O}{P}{Q}{R}{S}{T}",
    P19 U Dec<D2, D0>, Has20 "in that message, number {K} is {A}{B}{C}{D}{E}{F}{G}{H}{I}{J}{L}{M}{N}{O}{P}{Q}{R}{S}{T}{U}"
}
