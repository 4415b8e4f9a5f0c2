//! Dimensions, and positions within them.

use crate::types::kernel::numeral::extent::Measure;
use crate::types::kernel::numeral::school::{NatLess, NatSub, Previous};
use crate::types::matrix::checked::shape::{ColumnInRange, RowInRange, SplitInRange};
use crate::types::numbers::checked::constants::{FromConst, HasConst, HasNumeral};
use crate::types::numbers::checked::stored::{IsLengthOf, Stored};
use crate::types::{Nat, Not};
use generic_array::{ArrayLength, IntoArrayLength};
use typenum::Const;

/// A dimension as a `Const`, which a message can print.
pub type SizeOf<N> = <<N as Stored>::__Measure as Measure>::Size;
/// A dimension in typenum.
pub type LengthOf<N> = <N as Stored>::__Length;
/// A type that cannot be laid out if the dimension is past the limit.
pub type LimitOf<N> = <N as Stored>::__Limit;

/// A `nat!` from 0 to 1024. A [`Matrix`](super::Matrix) needs only `Nat`; this bound also gives a
/// dimension's `Const` and `Length`, and lets `cargo check` see that it is within the limit.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a dimension",
    note = "a dimension is a `nat!` up to 1024; generic code that computes one asks for `Nat` in place of `Dim`"
)]
pub trait Dim: Nat + HasConst {
    /// The same number in typenum.
    type Length: ArrayLength + IsLengthOf<Self>;
}

#[diagnostic::do_not_recommend]
impl<N: Nat + HasConst<Const: IntoArrayLength>> Dim for N {
    type Length = <N::Const as IntoArrayLength>::ArrayLength;
}

/// A number of rows that has a row `I`.
pub trait HasRow<const I: usize>: Dim {
    /// One row fewer.
    type Fewer: Nat;
}

impl<N: Dim, const I: usize> HasRow<I> for N
where
    Const<I>: HasNumeral,
    NatLess<FromConst<I>, N>: RowInRange<(Const<I>, N::Const)>,
{
    type Fewer = Previous<N>;
}

/// A number of columns that has a column `J`.
pub trait HasColumn<const J: usize>: Dim {
    /// One column fewer.
    type Fewer: Nat;
}

impl<N: Dim, const J: usize> HasColumn<J> for N
where
    Const<J>: HasNumeral,
    NatLess<FromConst<J>, N>: ColumnInRange<(Const<J>, N::Const)>,
{
    type Fewer = Previous<N>;
}

/// A dimension that is at least `K`.
pub trait SplitsAt<K>: Dim {
    /// What is left after `K`.
    type Rest: Nat;
}

impl<N: Dim, K: Dim> SplitsAt<K> for N
where
    Not<NatLess<N, K>>: SplitInRange<(K::Const, N::Const)>,
{
    type Rest = NatSub<N, K>;
}
