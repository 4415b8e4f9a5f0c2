//! A numeral as the length of an array.
//!
//! Not every number of typenum's is an `ArrayLength`, but a finite table is total: each length
//! leads, by one more digit, to another or to [`Beyond`]. So every numeral has an extent, and
//! generic code needs no bound to store so many entries.

use core::ops::Mul;
use core::panic::{RefUnwindSafe, UnwindSafe};
use generic_array::IntoArrayLength;
use typenum::{B0, Const, U0, U1, UInt};

/// Holds where [`ToTypenum`](crate::types::ToTypenum) is defined.
// Every numeral is declared to have it. That is why today's solver accepts a bound on the typenum of a
// generic sum, as in `Sum<A, B>: HasTypenum<Output: ArrayLength>`.
pub trait HasTypenum {
    /// The result.
    type Output;
}

/// A `Const<N>`, a pair of them, or [`Beyond`].
pub trait Constant {
    /// `()`, but for [`Beyond`], where it is too large to exist.
    type Limit: Empty;
}

impl<const N: usize> Constant for Const<N> {
    type Limit = ();
}

impl<A: Constant, B: Constant> Constant for (A, B) {
    type Limit = ();
}

impl Constant for Beyond {
    type Limit = [ADimensionIsAtMost1024; usize::MAX];
}

/// Its name is the message: the compiler prints it when it is asked for the layout of a `Limit`.
#[derive(Clone, Copy)]
pub struct ADimensionIsAtMost1024(#[expect(dead_code, reason = "it is there for its size")] u8);

/// What `()` is, so that a field of such a type takes no trait away from its struct.
pub trait Empty: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}

impl<T: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Empty for T {}

/// An entry of the table: `Const<0>` to `Const<1024>`, or [`Beyond`].
pub trait Extent: Constant {
    /// The way back to this constant from its numeral.
    type Measure: Measure;
    /// The extents with one more digit.
    type Longer: Decade;
}

/// The extent of every number past the table.
pub struct Beyond;

impl Extent for Beyond {
    type Measure = Self;
    type Longer = Self;
}

/// A name for a constant.
pub trait Measure {
    /// The constant.
    type Size: Constant;
}

impl Measure for Beyond {
    type Size = Self;
}

impl IntoArrayLength for Beyond {
    type ArrayLength = U0;
}

macro_rules! decade {
    ($($entry:ident)+) => {
        /// Ten extents that differ in their last digit.
        pub trait Decade {
            $(type $entry: Extent + IntoArrayLength;)+
        }

        impl Decade for Beyond {
            $(type $entry = Self;)+
        }
    };
}

decade!(D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);

// To accept a length, generic-array compares it with 256⁸, which the compiler works out afresh for
// each of the 1025 in the table. With `where Two32: Times<Two32, Two64>` in force it looks that
// product up instead. The last step, 2⁶⁴·1, is too deep for the next solver, so it is given from 2⁴⁸.

/// That self · `Factor` = `Product`, in typenum.
pub trait Times<Factor, Product>: Mul<Factor, Output = Product> {}

impl Times<Two16, Two32> for Two16 {}
impl Times<Two32, Two64> for Two32 {}
impl Times<U1, Two48> for Two48 {}

type Shift4<N> = UInt<UInt<UInt<UInt<N, B0>, B0>, B0>, B0>;
type Shift16<N> = Shift4<Shift4<Shift4<Shift4<N>>>>;
/// 2¹⁶
pub type Two16 = Shift16<U1>;
/// 2³²
pub type Two32 = Shift16<Two16>;
/// 2⁴⁸
pub type Two48 = Shift16<Two32>;
/// 2⁶⁴
pub type Two64 = Shift16<Two48>;
