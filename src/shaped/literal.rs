//! Literals that infer their shape.

use super::{Dim, Matrix};
use crate::types::matrix::checked::shape::Even;
use typenum::Const;

/// A [`Matrix`] from its rows, as `matrix![[1, 2], [3, 4]]` or `matrix![1, 2; 3, 4]`.
/// Ragged rows do not compile.
#[macro_export]
macro_rules! matrix {
    () => { $crate::__private::from_entries::<_, $crate::nat!(0), $crate::nat!(0), 0>([]) };
    ([$($first:expr),* $(,)?] $(, [$($entry:expr),* $(,)?])* $(,)?) => {{
        const __WIDTH: usize = $crate::__count!($($first)*);
        const __HEIGHT: usize = 1 + $crate::__count!($([$($entry)*])*);
        $($crate::__private::even::<__WIDTH, { $crate::__count!($($entry)*) }>();)*
        $crate::__private::from_entries::<_, $crate::types::FromConst<__HEIGHT>, $crate::types::FromConst<__WIDTH>, _>(
            [$($first,)* $($($entry,)*)*]
        )
    }};
    ($($($entry:expr),+);+ $(;)?) => { $crate::matrix![$([$($entry),+]),+] };
}

/// A [`Vector`](crate::shaped::Vector) from its entries.
#[macro_export]
macro_rules! vector {
    ($($entry:expr),* $(,)?) => { $crate::shaped::Vector::from_column([$($entry),*]) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __count {
    ($($item:tt)*) => { <[&str]>::len(&[$(stringify!($item)),*]) };
}

/// Compiles only if two rows are equally long.
pub fn even<const FIRST: usize, const LATER: usize>()
where
    Const<FIRST>: Even<Const<LATER>>,
{
}

/// The matrix of a literal's entries.
#[inline]
pub fn from_entries<T, R: Dim, C: Dim, const N: usize>(entries: [T; N]) -> Matrix<T, R, C> {
    Matrix::from_entries(entries)
}
