//! A numeral as the length of an array.
//!
//! Not every number of typenum's is an `ArrayLength`, but a finite table is total: each length
//! leads, by one more digit, to another or to [`Beyond`]. So every numeral has an extent, and
//! generic code needs no bound to store so many entries.

use generic_array::ArrayLength;
use typenum::{Const, U0};

/// A `Const<N>`, a pair of them, or [`Beyond`].
pub trait Constant {}

impl<const N: usize> Constant for Const<N> {}
impl<A: Constant, B: Constant> Constant for (A, B) {}
impl Constant for Beyond {}

/// `Const<0>` to `Const<1024>`, and [`Beyond`].
pub trait Extent: Constant {
    /// The same number in typenum.
    type Length: ArrayLength;
    /// The extents with one more digit.
    type Longer: Decade;
}

/// The extent of every number past the table.
pub struct Beyond;

impl Extent for Beyond {
    type Length = U0;
    type Longer = Self;
}

macro_rules! decade {
    ($($entry:ident)+) => {
        /// Ten extents that differ in their last digit.
        pub trait Decade {
            $(type $entry: Extent;)+
        }

        impl Decade for Beyond {
            $(type $entry = Self;)+
        }
    };
}

decade!(D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);
