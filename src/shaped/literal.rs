//! Literals that infer their shape. They are constant expressions if their entries are.

use super::Matrix;
use super::dim::LengthOf;
use crate::types::bounds::HasNumeral;
use crate::types::matrix::checked::shape::Even;
use crate::types::{FromConst, Nat};
use generic_array::{GenericArray, IntoArrayLength};
use konst::array::{ArrayBuilder, IntoIter};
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
    () => { $crate::__private::from_entries::<_, 0, 0, 0>([]) };
    ([$($first:expr),* $(,)?] $(, [$($entry:expr),* $(,)?])* $(,)?) => {{
        const __WIDTH: usize = $crate::__count!($($first)*);
        $($crate::__private::even::<__WIDTH, { $crate::__count!($($entry)*) }>();)*
        $crate::__private::from_entries::<_, { 1 + $crate::__count!($([$($entry)*])*) }, __WIDTH, _>(
            [$($first,)* $($($entry,)*)*]
        )
    }};
    ($($($entry:expr),+);+ $(;)?) => { $crate::matrix![$([$($entry),+]),+] };
}

/// A [`Vector`](crate::shaped::Vector) from its entries.
#[macro_export]
macro_rules! vector {
    ($($entry:expr),* $(,)?) => {
        $crate::__private::from_entries::<_, { $crate::__count!($($entry)*) }, 1, _>([$($entry),*])
    };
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

/// Compiles only if two rows are equally long.
pub const fn even<const FIRST: usize, const LATER: usize>()
where
    Const<FIRST>: Even<Const<LATER>>,
{
}

/// The matrix of a literal. Its entries come as one array, so that they coerce to a common type as
/// an array's do: two functions become two pointers.
#[inline]
pub const fn from_entries<T, const R: usize, const C: usize, const N: usize>(
    entries: [T; N],
) -> Matrix<T, FromConst<R>, FromConst<C>>
where
    Const<R>: Counts,
    Const<C>: Counts,
{
    let mut entries = IntoIter::of_drop(entries);
    let mut rows = ArrayBuilder::of_drop::<R>();
    while !rows.is_full() {
        let mut row = ArrayBuilder::of_drop::<C>();
        while !row.is_full() {
            row.push(entries.next().expect("the rows are equally long"));
        }
        rows.push(GenericArray::from_array(row.build()));
    }
    entries.assert_is_empty();
    Matrix::of_rows(GenericArray::from_array(rows.build()))
}
