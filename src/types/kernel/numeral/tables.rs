//! The ten digits, with the three tables that all arithmetic rests on.
//!
//! A lookup is two projections: the first operand's impl names a row, and the second operand
//! has a cell in every row.

use super::extent::{Decade, Extent};
use super::school::Digits;
use crate::types::kernel::logic::{Bool, Equal, False, Greater, Less, Ordering, True};
use crate::types::kernel::store::trie::Slot;
use core::marker::PhantomData;
use generic_array::IntoArrayLength;

/// What one column of a calculation adds up to: 10·`High` + `Low`.
pub struct Total<High, Low>(PhantomData<(High, Low)>);

/// The kind of [`Total`]s.
pub trait Column {
    /// The digit that is carried.
    type High: Digit;
    /// The digit that is written.
    type Low: Digit;
    /// self + D, which must be below 100
    type Add<D: Digit>: Column;
}

/// A cell of the addition table.
pub trait SumCell<A> {
    /// 10·Tens + A + Self
    type Sum<Tens: Digit>: Column;
}

/// A cell of the multiplication table.
pub trait ProdCell<A> {
    /// A × Self
    type Prod: Column;
}

/// A cell of the comparison table.
pub trait CmpCell<A> {
    /// How A compares with Self.
    type Cmp: Ordering;
}

#[rustfmt::skip]
macro_rules! factor {
    (D0 $n:ident) => { D0 };
    ($digit:ident $n:ident) => { $n };
}

macro_rules! digits {
    ($($digit:ident = $value:literal, next $next:ident, complement $complement:ident, odd $odd:ident;)+) => {
        /// A decimal digit.
        pub trait Digit: Digits + Slot $(+ SumCell<$digit> + ProdCell<$digit> + CmpCell<$digit>)+ {
            /// The digit as a number.
            const DIGIT: u8;
            /// self + 1, modulo 10
            type Next: Digit;
            /// 9 − self
            type Complement: Digit;
            /// Whether the digit is odd.
            type IsOdd: Bool;
            /// self + B
            type Plus<B: Digit>: Column;
            /// self × B
            type Times<B: Digit>: Column;
            /// N, or 0 if this digit is 0.
            type Factor<N: Digits>: Digits;
            /// How self compares with B.
            type Versus<B: Digit>: Ordering;
            /// The one of the ten that ends in this digit.
            type Among<Ten: Decade>: Extent + IntoArrayLength;
        }
        $(
            #[doc = concat!("The digit ", $value, ", which is also the natural number `nat!(", $value, ")`.")]
            #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
            pub struct $digit;

            impl Digit for $digit {
                const DIGIT: u8 = $value;
                type Next = $next;
                type Complement = $complement;
                type IsOdd = $odd;
                type Plus<B: Digit> = <B as SumCell<Self>>::Sum<D0>;
                type Times<B: Digit> = <B as ProdCell<Self>>::Prod;
                type Factor<N: Digits> = factor!($digit N);
                type Versus<B: Digit> = <B as CmpCell<Self>>::Cmp;
                type Among<Ten: Decade> = Ten::$digit;
            }

            impl<High: Digit> Column for Total<High, $digit> {
                type High = High;
                type Low = $digit;
                type Add<D: Digit> = <D as SumCell<$digit>>::Sum<High>;
            }
        )+
    };
}

digits! {
    D0 = 0, next D1, complement D9, odd False;
    D1 = 1, next D2, complement D8, odd True;
    D2 = 2, next D3, complement D7, odd False;
    D3 = 3, next D4, complement D6, odd True;
    D4 = 4, next D5, complement D5, odd False;
    D5 = 5, next D6, complement D4, odd True;
    D6 = 6, next D7, complement D3, odd False;
    D7 = 7, next D8, complement D2, odd True;
    D8 = 8, next D9, complement D1, odd False;
    D9 = 9, next D0, complement D0, odd True;
}

#[rustfmt::skip]
macro_rules! digit {
    (0) => { D0 }; (1) => { D1 }; (2) => { D2 }; (3) => { D3 }; (4) => { D4 };
    (5) => { D5 }; (6) => { D6 }; (7) => { D7 }; (8) => { D8 }; (9) => { D9 };
}

/// What an entry of each table means.
macro_rules! cell {
    (SumCell 0 $low:tt) => {
        type Sum<Tens: Digit> = Total<Tens, digit!($low)>;
    };
    (SumCell 1 $low:tt) => {
        type Sum<Tens: Digit> = Total<Tens::Next, digit!($low)>;
    };
    (ProdCell $high:tt $low:tt) => {
        type Prod = Total<digit!($high), digit!($low)>;
    };
    (CmpCell a < b) => {
        type Cmp = Less;
    };
    (CmpCell a = b) => {
        type Cmp = Equal;
    };
    (CmpCell a > b) => {
        type Cmp = Greater;
    };
}

macro_rules! table {
    (CmpCell; $($row:ident: $($sign:tt),+;)+) => {
        $(table!(@row CmpCell $row [D0 D1 D2 D3 D4 D5 D6 D7 D8 D9] $([a $sign b])+);)+
    };
    ($cell:ident; $($row:ident: $($high:tt $low:tt),+;)+) => {
        $(table!(@row $cell $row [D0 D1 D2 D3 D4 D5 D6 D7 D8 D9] $([$high $low])+);)+
    };
    (@row $cell:ident $row:ident [$($column:ident)+] $([$($entry:tt)+])+) => {$(
        impl $cell<$row> for $column {
            cell!($cell $($entry)+);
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

table! {
    CmpCell;
    D0: =, <, <, <, <, <, <, <, <, <;
    D1: >, =, <, <, <, <, <, <, <, <;
    D2: >, >, =, <, <, <, <, <, <, <;
    D3: >, >, >, =, <, <, <, <, <, <;
    D4: >, >, >, >, =, <, <, <, <, <;
    D5: >, >, >, >, >, =, <, <, <, <;
    D6: >, >, >, >, >, >, =, <, <, <;
    D7: >, >, >, >, >, >, >, =, <, <;
    D8: >, >, >, >, >, >, >, >, =, <;
    D9: >, >, >, >, >, >, >, >, >, =;
}
