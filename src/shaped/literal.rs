//! Literals that infer their shape. They are constant expressions if their entries are.

use super::Matrix;
use super::dim::LengthOf;
use super::matrix::Row;
use crate::types::bounds::HasNumeral;
use crate::types::matrix::checked::shape::Even;
use crate::types::{FromConst, Nat};
use generic_array::{GenericArray, IntoArrayLength};
use typenum::Const;

/// A [`Matrix`] from its rows, as `matrix![[1, 2], [3, 4]]` or `matrix![1, 2; 3, 4]`.
/// Ragged rows do not compile.
///
/// ```
/// # use tyalg::shaped::prelude::*;
/// const TURN: Matrix<f64, nat!(2), nat!(2)> = matrix![[0.0, -1.0], [1.0, 0.0]];
/// assert_eq!(2.0 * TURN * vector![1.0, 0.0], vector![0.0, 2.0]);
/// ```
#[macro_export]
macro_rules! matrix {
    () => { $crate::__private::from_rows::<_, 0, 0>([]) };
    ([$($first:expr),* $(,)?] $(, [$($entry:expr),* $(,)?])* $(,)?) => {{
        const __WIDTH: usize = $crate::__count!($($first)*);
        $crate::__private::from_rows::<_, _, __WIDTH>([
            $crate::__private::row([$($first),*]),
            $($crate::__private::Later::<{ $crate::__count!($($entry)*) == __WIDTH }>::row::<_, __WIDTH, { $crate::__count!($($entry)*) }>([$($entry),*])),*
        ])
    }};
    ($($($entry:expr),+);+ $(;)?) => { $crate::matrix![$([$($entry),+]),+] };
}

/// A [`Vector`](crate::shaped::Vector) from its entries.
#[macro_export]
macro_rules! vector {
    ($($entry:expr),* $(,)?) => { $crate::__private::from_rows::<_, _, 1>([$($crate::__private::row([$entry])),*]) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __count {
    ($($item:tt)*) => { <[&str]>::len(&[$(stringify!($item)),*]) };
}

/// A constant that is the length of a row or a column.
pub trait Counts:
    HasNumeral<Numeral: Nat> + IntoArrayLength<ArrayLength = LengthOf<<Self as HasNumeral>::Numeral>>
{
}

impl<N: HasNumeral<Numeral: Nat> + IntoArrayLength<ArrayLength = LengthOf<N::Numeral>>> Counts
    for N
{
}

/// The row of an array.
#[inline]
pub const fn row<T, const N: usize>(entries: [T; N]) -> Row<T, FromConst<N>>
where
    Const<N>: Counts,
{
    GenericArray::from_array(entries)
}

/// The matrix of its rows.
#[inline]
pub const fn from_rows<T, const R: usize, const C: usize>(
    rows: [Row<T, FromConst<C>>; R],
) -> Matrix<T, FromConst<R>, FromConst<C>>
where
    Const<R>: Counts,
    Const<C>: Counts,
{
    Matrix(GenericArray::from_array(rows))
}

/// A row after the first. One of another length has the right type too, so that its only error
/// is the rule's.
pub struct Later<const IS_EVEN: bool>;

impl Later<true> {
    /// The row.
    #[inline]
    pub const fn row<T, const WIDTH: usize, const N: usize>(entries: [T; N]) -> Row<T, FromConst<N>>
    where
        Const<N>: Counts,
    {
        row(entries)
    }
}

impl Later<false> {
    /// A call does not compile.
    pub const fn row<T, const WIDTH: usize, const N: usize>(
        entries: [T; N],
    ) -> Row<T, FromConst<WIDTH>>
    where
        Const<WIDTH>: Counts + Even<Const<N>>,
    {
        core::mem::forget(entries);
        unreachable!()
    }
}
