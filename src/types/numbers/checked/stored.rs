//! What a dimension says about a shaped matrix.
//!
//! Any `Nat` is a dimension, but what generic code knows of `N::Const` and `N::Length` must hold of
//! the matrix too. A supertrait cannot simply equate them with the types here: today's solver
//! rejects `where Sum<A, B>: Dim` as soon as a supertrait of `Dim` names such a projection. So the
//! size is reached through [`ConstOf`], which is no projection, and the length is tied by a bound on
//! `Length` itself.

use crate::types::kernel::numeral::extent::{Constant, Empty, Extent, Measure};
use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::numeral::storage::Beside;
use crate::types::kernel::term::{Magnitude, Term};
use core::marker::PhantomData;
use generic_array::{ArrayLength, IntoArrayLength};

/// Any number, as a dimension.
pub trait Stored {
    /// `ConstOf<Self>`, if the number is in the table.
    type __Measure: Measure;
    /// The number in typenum, or 0 past the table.
    type __Length: ArrayLength;
    /// A type that cannot be laid out if the number is past the table.
    type __Limit: Empty;
}

type ExtentOf<N> = <Magnitude<N> as Digits>::Extent;

#[diagnostic::do_not_recommend]
impl<N: Term> Stored for N {
    type __Measure = <ExtentOf<N> as Extent>::Measure;
    type __Length = <ExtentOf<N> as IntoArrayLength>::ArrayLength;
    type __Limit = <ExtentOf<N> as Constant>::Limit;
}

/// Stands for `N::Const`.
pub struct ConstOf<N>(PhantomData<N>);

/// That this is the length with which `N` is stored.
pub trait IsLengthOf<N>: Equates<N> {}

impl<N, L: Equates<N>> IsLengthOf<N> for L {}

/// The equation itself. It is a step away, since to name a trait one must prove its own supertraits.
pub trait Equates<N>: Beside<N, __Other = N> + Beside<N, __Other: Stored<__Length = Self>> {}

impl<N: Stored<__Length = L>, L> Equates<N> for L {}
