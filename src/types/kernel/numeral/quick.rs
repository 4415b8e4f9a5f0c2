//! The commonest operations of promoted code, as views of the number itself. That saves asking each
//! new number for its digits, and then for their parts.

use super::school::{Dec, Digits, Summed};
use super::tables::{Column, D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit};
use crate::types::kernel::logic::{Bool, False, SaysLess, Then, Tied, True};
use crate::types::kernel::term::{Term, Vanishes};

/// Views that mean something only for a numeral.
pub trait Counts {
    /// self + 1
    type __Next: Digits;
    /// self + B
    type __Plus<B: Term>: Digits;
    /// self + 10·H + D, for H ≠ 0
    type __PlusParts<H: Digits, D: Digit>: Digits;
    /// Whether self < B.
    type __IsBelow<B: Term>: Bool;
    /// Whether self = B.
    type __IsAt<B: Term>: Bool;
}

/// (10·H + D) + (10·K + E)
type ByParts<H, D, K, E> = Dec<
    <H as Digits>::AddMul<K, D1, <Summed<D, E, D1, D0> as Column>::High>,
    <Summed<D, E, D1, D0> as Column>::Low,
>;

impl<K: Digits, E: Digit> Counts for Dec<K, E> {
    type __Next = Dec<<Vanishes<E::Next> as Carries>::__Into<K>, E::Next>;
    type __Plus<B: Term> = B::__PlusParts<K, E>;
    type __PlusParts<H: Digits, D: Digit> = ByParts<H, D, K, E>;
    type __IsBelow<B: Term> = SaysLess<Versus<K, E, B::Digits>>;
    type __IsAt<B: Term> = Tied<Versus<K, E, B::Digits>>;
}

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
        impl Counts for $digit {
            type __Next = <Self as Digits>::AddMul<D1, D1, D0>;
            type __Plus<B: Term> = <B::Digits as Digits>::AddMul<Self, D1, D0>;
            type __PlusParts<H: Digits, D: Digit> = ByParts<H, D, D0, Self>;
            type __IsBelow<B: Term> = SaysLess<<Self as Digits>::Cmp<B::Digits>>;
            type __IsAt<B: Term> = Tied<<Self as Digits>::Cmp<B::Digits>>;
        }
    )+};
}
single!(D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);
