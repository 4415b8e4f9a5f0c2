//! The ten digits, with the addition and multiplication tables that everything else rests on.

use super::digits::Digits;
use super::logic::{Equal, Greater, Less, Ordering};
use super::term::Select;

/// A cell of the addition table: `A + Self`.
pub trait SumCell<A> {
    /// The tens.
    type High: Digit;
    /// The units.
    type Low: Digit;
}

/// A cell of the multiplication table: `A × Self`.
pub trait ProdCell<A> {
    /// The tens.
    type High: Digit;
    /// The units.
    type Low: Digit;
}

macro_rules! digits {
    ($($digit:ident = $value:literal, complement $complement:ident, odd $odd:ident;)+) => {
        /// A decimal digit. It has a cell in every row of both tables.
        pub trait Digit: Digits $(+ SumCell<$digit> + ProdCell<$digit>)+ {
            /// The digit as a number.
            const DIGIT: u8;
            /// 9 − self
            type Complement: Digit;
            /// Whether the digit is odd.
            type IsOdd: super::Bool;
            /// The tens of self + B.
            type SumHigh<B: Digit>: Digit;
            /// The units of self + B.
            type SumLow<B: Digit>: Digit;
            /// The tens of self × B.
            type ProdHigh<B: Digit>: Digit;
            /// The units of self × B.
            type ProdLow<B: Digit>: Digit;
            /// The tens of self × M + C.
            type ScaledHigh<M: Digit, C: Digit>: Digit;
            /// The units of self × M + C.
            type ScaledLow<M: Digit, C: Digit>: Digit;
            /// The units of 10 + self − B.
            type DiffLow<B: Digit>: Digit;
            /// 1 if self − B has to borrow, else 0.
            type Borrow<B: Digit>: Digit;
            /// How self compares with B.
            type Versus<B: Digit>: Ordering;
        }
        $(
            #[doc = concat!("The digit ", $value, ", which is also the natural number `nat!(", $value, ")`.")]
            #[derive(Clone, Copy, Default)]
            pub struct $digit;

            impl Digit for $digit {
                const DIGIT: u8 = $value;
                type Complement = $complement;
                type IsOdd = super::$odd;
                type SumHigh<B: Digit> = <B as SumCell<Self>>::High;
                type SumLow<B: Digit> = <B as SumCell<Self>>::Low;
                type ProdHigh<B: Digit> = <B as ProdCell<Self>>::High;
                type ProdLow<B: Digit> = <B as ProdCell<Self>>::Low;
                type ScaledHigh<M: Digit, C: Digit> = Units<Self::ProdHigh<M>, Tens<Self::ProdLow<M>, C>>;
                type ScaledLow<M: Digit, C: Digit> = Units<Self::ProdLow<M>, C>;
                type DiffLow<B: Digit> = <Units<$complement, B> as Digit>::Complement;
                type Borrow<B: Digit> = Tens<$complement, B>;
                type Versus<B: Digit> = ByBorrows<Self::Borrow<B>, B::Borrow<Self>>;
            }
        )+
    };
}

/// The tens of A + B.
pub type Tens<A, B> = <A as Digit>::SumHigh<B>;
/// The units of A + B.
pub type Units<A, B> = <A as Digit>::SumLow<B>;
type ByBorrows<Below, Above> =
    super::logic::AsOrdering<Select<Below, Less, Select<Above, Greater, Equal>>>;

digits! {
    D0 = 0, complement D9, odd False;
    D1 = 1, complement D8, odd True;
    D2 = 2, complement D7, odd False;
    D3 = 3, complement D6, odd True;
    D4 = 4, complement D5, odd False;
    D5 = 5, complement D4, odd True;
    D6 = 6, complement D3, odd False;
    D7 = 7, complement D2, odd True;
    D8 = 8, complement D1, odd False;
    D9 = 9, complement D0, odd True;
}

#[rustfmt::skip]
macro_rules! digit {
    (0) => { D0 }; (1) => { D1 }; (2) => { D2 }; (3) => { D3 }; (4) => { D4 };
    (5) => { D5 }; (6) => { D6 }; (7) => { D7 }; (8) => { D8 }; (9) => { D9 };
}

macro_rules! table {
    ($cell:ident; $($row:ident: $($high:tt $low:tt),+;)+) => {
        $(table!(@row $cell $row [D0 D1 D2 D3 D4 D5 D6 D7 D8 D9] $($high $low)+);)+
    };
    (@row $cell:ident $row:ident [$($column:ident)+] $($high:tt $low:tt)+) => {$(
        impl $cell<$row> for $column {
            type High = digit!($high);
            type Low = digit!($low);
        }
    )+};
}

table! {
    SumCell;
    D0: 0 0, 0 1, 0 2, 0 3, 0 4, 0 5, 0 6, 0 7, 0 8, 0 9;
    D1: 0 1, 0 2, 0 3, 0 4, 0 5, 0 6, 0 7, 0 8, 0 9, 1 0;
    D2: 0 2, 0 3, 0 4, 0 5, 0 6, 0 7, 0 8, 0 9, 1 0, 1 1;
    D3: 0 3, 0 4, 0 5, 0 6, 0 7, 0 8, 0 9, 1 0, 1 1, 1 2;
    D4: 0 4, 0 5, 0 6, 0 7, 0 8, 0 9, 1 0, 1 1, 1 2, 1 3;
    D5: 0 5, 0 6, 0 7, 0 8, 0 9, 1 0, 1 1, 1 2, 1 3, 1 4;
    D6: 0 6, 0 7, 0 8, 0 9, 1 0, 1 1, 1 2, 1 3, 1 4, 1 5;
    D7: 0 7, 0 8, 0 9, 1 0, 1 1, 1 2, 1 3, 1 4, 1 5, 1 6;
    D8: 0 8, 0 9, 1 0, 1 1, 1 2, 1 3, 1 4, 1 5, 1 6, 1 7;
    D9: 0 9, 1 0, 1 1, 1 2, 1 3, 1 4, 1 5, 1 6, 1 7, 1 8;
}

table! {
    ProdCell;
    D0: 0 0, 0 0, 0 0, 0 0, 0 0, 0 0, 0 0, 0 0, 0 0, 0 0;
    D1: 0 0, 0 1, 0 2, 0 3, 0 4, 0 5, 0 6, 0 7, 0 8, 0 9;
    D2: 0 0, 0 2, 0 4, 0 6, 0 8, 1 0, 1 2, 1 4, 1 6, 1 8;
    D3: 0 0, 0 3, 0 6, 0 9, 1 2, 1 5, 1 8, 2 1, 2 4, 2 7;
    D4: 0 0, 0 4, 0 8, 1 2, 1 6, 2 0, 2 4, 2 8, 3 2, 3 6;
    D5: 0 0, 0 5, 1 0, 1 5, 2 0, 2 5, 3 0, 3 5, 4 0, 4 5;
    D6: 0 0, 0 6, 1 2, 1 8, 2 4, 3 0, 3 6, 4 2, 4 8, 5 4;
    D7: 0 0, 0 7, 1 4, 2 1, 2 8, 3 5, 4 2, 4 9, 5 6, 6 3;
    D8: 0 0, 0 8, 1 6, 2 4, 3 2, 4 0, 4 8, 5 6, 6 4, 7 2;
    D9: 0 0, 0 9, 1 8, 2 7, 3 6, 4 5, 5 4, 6 3, 7 2, 8 1;
}
