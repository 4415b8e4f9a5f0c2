//! Writing a matrix: finding its ring and shape, and refusing ragged rows.

use super::shape::Even;
use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::numeral::tables::D0;
use crate::types::kernel::structure::Structure;
use crate::types::kernel::term::{Term, Thunk};
use crate::types::kernel::whole::Integers;
use crate::types::list::checked::items::{Length, List};
use crate::types::matrix::square::Matrices;
use crate::types::numbers::checked::constants::{HasConst, ToConst};
use crate::types::numbers::checked::lift::{Entries, IsValid, LiftAll};
use frunk_core::hlist::{HCons, HNil};

/// A matrix, as a type, from its rows. Entries are as in [`poly!`](crate::poly).
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{Identity, Inverse, Rationals};
/// # use tyalg::mat;
/// type A = mat![in Rationals; [1, 2], [3, 4]];
/// assert_type_eq!(Inverse<A>, mat![[-2, 1], [3/2, -1/2]]);
/// assert_type_eq!(Prod<A, Inverse<A>>, Identity<Rationals, nat!(2)>);
/// ```
#[macro_export]
macro_rules! mat {
    (in $ring:ty; $([$($row:tt)*]),* $(,)?) => {
        $crate::types::MatrixOf<$ring, $crate::list![$($crate::__entries!($($row)*)),*]>
    };
    ($([$($row:tt)*]),* $(,)?) => {
        $crate::mat![in $crate::__private::RingOfRows<$crate::list![$($crate::__entries!($($row)*)),*]>; $([$($row)*]),*]
    };
}

/// The rows of a literal.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of rows",
    note = "write one with `list![list![…], …]`"
)]
pub trait Table<AtLeast = Integers> {
    /// The tallest ring among those of the entries and `AtLeast`.
    type Ring: Structure;
}

impl<R: Structure> Table<R> for HNil {
    type Ring = R;
}

impl<R, H: Entries<R>, T: Table<H::Ring>> Table<R> for HCons<H, T> {
    type Ring = T::Ring;
}

/// The ring that a literal's rows are lifted into.
pub type RingOfRows<Rows> = <Rows as Table>::Ring;

/// Rows of length `N` that can be lifted into `R`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of rows",
    note = "write one with `list![list![…], …]`"
)]
pub trait LiftRows<R, N> {
    /// The lifted rows.
    type Output: Term;
    /// The computation, if no row is ragged.
    type Pass<T: Thunk>: Thunk;
}

impl<R, N> LiftRows<R, N> for HNil {
    type Output = HNil;
    type Pass<T: Thunk> = T;
}

impl<R, N, H: LiftAll<R> + List<Length: HasConst>, Rest: LiftRows<R, N>> LiftRows<R, N>
    for HCons<H, Rest>
where
    N: Even<ToConst<H::Length>>,
{
    type Output = HCons<H::Output, Rest::Output>;
    type Pass<T: Thunk> = N::Pass<Rest::Pass<T>>;
}

/// A list of rows, whose first gives the width.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of rows",
    note = "write one with `list![list![…], …]`"
)]
pub trait Rectangle: List {
    /// The length of the first row.
    type Width: Digits + HasConst;
}

impl Rectangle for HNil {
    type Width = D0;
}

impl<H: List<Length: HasConst>, T: List> Rectangle for HCons<H, T> {
    type Width = H::Length;
}

operation! {
    /// The matrix over R of a list of rows, whose entries are lifted into R. No rows give 0×0.
    pub type MatrixOf<R: Structure, Rows: Rectangle> as CanFormMatrix -> [Matrices<R, Length<Rows>, Rows::Width>]
    where R::IsRing => IsValid<R>, Rows => LiftRows<R, ToConst<Rows::Width>>
    { (<Rows as LiftRows<R, ToConst<Rows::Width>>>::Output, HNil) }
}
