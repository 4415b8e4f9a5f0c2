//! To and from typenum.

use crate::types::kernel::numeral::extent::HasTypenum;
use crate::types::kernel::numeral::tables::D0;
use crate::types::kernel::structure::Element;
use crate::types::kernel::term::{Magnitude, Term};
use crate::types::kernel::whole::Naturals;
use crate::types::kernel::whole::{Integers, Minus, Plus};
use crate::types::numbers::binary::Binary;
use typenum::{NInt, NonZero, PInt, UInt, UTerm, Unsigned, Z0};

/// A typenum integer. The bound for [`FromTypenum`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a typenum integer",
    note = "such as `U6`, `P6` or `N6`"
)]
pub trait IsTypenum {
    /// The same number.
    type Output: Element;
}

impl IsTypenum for UTerm {
    type Output = D0;
}

impl<U: Term, B: Term> IsTypenum for UInt<U, B> {
    type Output = Magnitude<Self>;
}

impl IsTypenum for Z0 {
    type Output = Plus<D0>;
}

impl<U: Unsigned + NonZero + Term> IsTypenum for PInt<U> {
    type Output = Plus<U::Digits>;
}

impl<U: Unsigned + NonZero + Term> IsTypenum for NInt<U> {
    type Output = Minus<U::Digits>;
}

/// A typenum number as ours: `U6` is `nat!(6)`, and `N6` is `int!(-6)`.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{FromTypenum, ToTypenum};
/// assert_type_eq!(FromTypenum<typenum::N6>, int!(-6));
/// assert_type_eq!(ToTypenum<nat!(1_000_000)>, typenum::U1000000);
/// ```
pub type FromTypenum<T> = <T as IsTypenum>::Output;

/// How a structure's element `N` is written in typenum.
#[diagnostic::on_unimplemented(
    message = "typenum has no elements of `{Self}`",
    note = "it has naturals and integers"
)]
pub trait InTypenum<N> {
    /// The same number.
    type Output;
}

/// Every numeral must have it, so to show that computes nothing.
impl<N: Term> InTypenum<N> for Naturals {
    type Output = Binary<N>;
}

impl<N: Term> InTypenum<N> for Integers
where
    Self: WithSign<N, Binary<N>>,
{
    type Output = <Self as WithSign<N, Binary<N>>>::Output;
}

/// The integer `N` in typenum, from its binary magnitude.
pub trait WithSign<N, Magnitude> {
    /// The same number.
    type Output;
}

impl WithSign<Plus<D0>, UTerm> for Integers {
    type Output = Z0;
}

impl<N, U: Unsigned, B: typenum::Bit> WithSign<Plus<N>, UInt<U, B>> for Integers {
    type Output = PInt<UInt<U, B>>;
}

impl<N, U: Unsigned + NonZero> WithSign<Minus<N>, U> for Integers {
    type Output = NInt<U>;
}

impl<N: Element<Ring: InTypenum<N>>> HasTypenum for N {
    type Output = <N::Ring as InTypenum<N>>::Output;
}

/// A natural number or an integer as typenum spells it, up to about 110 bits.
pub type ToTypenum<N> = <N as HasTypenum>::Output;
