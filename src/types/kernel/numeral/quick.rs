//! The commonest operations of promoted code, as views of the number itself. That saves asking each
//! new number for its digits, and then for their parts.

use super::division::{NatDivRem, NatRem};
use super::school::{Dec, Digits, High, Push};
use super::tables::{Column, D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit};
use crate::types::kernel::logic::{Bool, False, SaysLess, Then, Tied, True};
use crate::types::kernel::term::{Head, Magnitude, Select, Term, Truth, Vanishes};

/// Views that mean something only for a numeral.
pub trait Counts {
    /// self + 1
    type __Next: Digits;
    /// self + B
    type __Plus<B: Term>: Digits;
    /// self + 10·H + D
    type __PlusParts<H: Digits, D: Digit>: Digits;
    /// Whether self < B.
    type __IsBelow<B: Term>: Bool;
    /// Whether self = B.
    type __IsAt<B: Term>: Bool;
    /// self ÷ 16
    type __Sixteenth: Term;
    /// self mod 16
    type __Nibble: Term;
    /// The number of digits.
    type __Width: Digits;
}

pub type Sixteen = Dec<D1, D6>;

/// Addition without the multiplier that `AddMul` has.
pub trait Adds {
    /// self + B + C
    type __Add<B: Digits, C: Digit>: Digits;
}

type Carried<Total> = <Total as Column>::High;
type Written<Total> = <Total as Column>::Low;
type Summed<D, E, C> = <<D as Digit>::Plus<E> as Column>::Add<C>;

impl<K: Digits, E: Digit> Adds for Dec<K, E> {
    type __Add<B: Digits, C: Digit> =
        Dec<K::__Add<B::High, Carried<Summed<E, B::Low, C>>>, Written<Summed<E, B::Low, C>>>;
}

impl<K: Digits, E: Digit> Counts for Dec<K, E> {
    type __Next = Dec<<Vanishes<E::Next> as Carries>::__Into<K>, E::Next>;
    type __Plus<B: Term> = B::__PlusParts<K, E>;
    type __PlusParts<H: Digits, D: Digit> =
        Dec<H::__Add<K, Carried<D::Plus<E>>>, Written<D::Plus<E>>>;
    type __IsBelow<B: Term> = SaysLess<Versus<K, E, B::Digits>>;
    type __IsAt<B: Term> = Tied<Versus<K, E, B::Digits>>;
    type __Sixteenth = Head<NatDivRem<Self, Sixteen>>;
    type __Nibble = NatRem<Self, Sixteen>;
    type __Width = <Width<K> as Counts>::__Next;
}

type PastTwo<N> = High<High<Magnitude<N>>>;

define! {
    /// The number of digits. It goes by fours, and so fits where arithmetic on N would not.
    pub type Width<N> as WidthCall =
        if PastTwo<PastTwo<N>> {
            <Width<PastTwo<PastTwo<N>>> as Counts>::__Plus<D4>
        } else {
            Select<PastTwo<N>, Select<High<PastTwo<N>>, D4, D3>, Select<High<Magnitude<N>>, D2, D1>>
        }
}

/// N + C, for a carry C.
type Raised<N, C> = <Truth<C> as Carries>::__Into<N>;
type Versus<H, D, B> =
    Then<<H as Digits>::Cmp<<B as Digits>::High>, <D as Digit>::Versus<<B as Digits>::Low>>;

/// What a boolean does as a carry.
pub trait Carries {
    /// N, and one more if this is true.
    type __Into<N: Digits>: Digits;
}

impl Carries for True {
    type __Into<N: Digits> = N::__Next;
}

impl Carries for False {
    type __Into<N: Digits> = N;
}

macro_rules! single {
    ($($digit:ident)+) => {$(
        impl Adds for $digit {
            type __Add<B: Digits, C: Digit> = Push<
                Raised<B::High, Carried<Summed<Self, B::Low, C>>>,
                Written<Summed<Self, B::Low, C>>,
            >;
        }

        impl Counts for $digit {
            type __Next = Push<Carried<<Self as Digit>::Plus<D1>>, <Self as Digit>::Next>;
            type __Plus<B: Term> = B::__PlusParts<D0, Self>;
            type __PlusParts<H: Digits, D: Digit> =
                Push<Raised<H, Carried<D::Plus<Self>>>, Written<D::Plus<Self>>>;
            type __IsBelow<B: Term> = SaysLess<<B::Digits as Digits>::AfterDigit<Self>>;
            type __IsAt<B: Term> = Tied<<B::Digits as Digits>::AfterDigit<Self>>;
            type __Sixteenth = D0;
            type __Nibble = Self;
            type __Width = D1;
        }
    )+};
}
single!(D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);
