//! To and from plain arrays, slices, `GenericArray`s and vectors.

use super::raw::{Array, regroup};
use crate::shaped::Vector;
use crate::types::bounds::{HasTypenum, IsTypenum};
use crate::types::numbers::binary::Bits;
use crate::types::{Const, Nat, ToTypenum};
use core::fmt;
use generic_array::{ArrayLength, GenericArray};
use typenum::ToUInt;

/// A constant that the compiler can turn into a length: the bound for [`Len`].
///
/// Stable Rust cannot compute with a generic constant, so this is a table, and it is typenum's: 0 to
/// 1024, 3600, each power of ten, and each power of two with the number before it.
#[diagnostic::on_unimplemented(
    message = "the length `{Self}` is not known to be in the table of constants",
    note = "for a generic `K`, add `where Const<K>: HasLen`",
    note = "`Array::<_, nat!(…)>::from_array` and `into_array` take every length"
)]
pub trait HasLen {
    /// The same number, as a type.
    type Len: Nat;
}

#[diagnostic::do_not_recommend]
impl<const K: usize> HasLen for Const<K>
where
    Self: ToUInt<Output: Bits>,
{
    type Len = <typenum::U<K> as Bits>::Numeral;
}

/// The length of a `[T; K]`, as a type.
///
/// ```
/// # use tyalg::types::prelude::*;
/// use tyalg::array::{Array, HasLen, Len};
/// use tyalg::types::Const;
///
/// fn terminated<const K: usize>(text: [u8; K]) -> Array<u8, Sum<Len<K>, nat!(1)>>
/// where
///     Const<K>: HasLen,
/// {
///     Array::from(text).push(0)
/// }
/// assert_eq!(terminated(*b"hi"), *b"hi\0");
/// assert_eq!(terminated([1; 4096]).len(), 4097);
/// ```
pub type Len<const K: usize> = <Const<K> as HasLen>::Len;

/// # Converting
impl<T, N: Nat> Array<T, N> {
    /// The items of a plain array of any length. Unlike `from`, it does not infer `N`, and lengths
    /// that differ fail `cargo build`, though not `cargo check`.
    ///
    /// ```
    /// # use tyalg::{array::Array, nat};
    /// const BLANK: Array<u8, nat!(2420)> = Array::from_array([0; 2420]);
    /// assert_eq!(BLANK.into_array(), [0_u8; 2420]);
    /// ```
    #[inline]
    pub const fn from_array<const K: usize>(items: [T; K]) -> Self {
        regroup::<T, _, _>(items)
    }

    /// The items, as a plain array of any length. Unlike with `into`, lengths that differ fail
    /// `cargo build`, though not `cargo check`.
    #[inline]
    pub const fn into_array<const K: usize>(self) -> [T; K] {
        regroup::<T, _, _>(self)
    }

    /// The items of a `GenericArray`. Unlike `from`, it takes its length from `N`.
    #[inline]
    pub fn from_generic_array(items: GenericArray<T, ToTypenum<N>>) -> Self
    where
        N: HasTypenum<Output: ArrayLength>,
    {
        Self::from_items(items)
    }
}

impl<T, N: Nat, const K: usize> From<[T; K]> for Array<T, N>
where
    Const<K>: HasLen<Len = N>,
{
    #[inline]
    fn from(items: [T; K]) -> Self {
        Self::from_array(items)
    }
}

impl<T, N: Nat, const K: usize> From<Array<T, N>> for [T; K]
where
    Const<K>: HasLen<Len = N>,
{
    #[inline]
    fn from(array: Array<T, N>) -> Self {
        array.into_array()
    }
}

impl<T, N: Nat, L: ArrayLength + IsTypenum<Output = N>> From<GenericArray<T, L>> for Array<T, N> {
    #[inline]
    fn from(items: GenericArray<T, L>) -> Self {
        Self::from_items(items)
    }
}

impl<T, N: Nat + HasTypenum<Output = L>, L: ArrayLength> From<Array<T, N>> for GenericArray<T, L> {
    #[inline]
    fn from(array: Array<T, N>) -> Self {
        array.into_iter().collect()
    }
}

impl<T, N: Nat> From<Vector<T, N>> for Array<T, N> {
    #[inline]
    fn from(vector: Vector<T, N>) -> Self {
        Self::from_items(vector)
    }
}

impl<T, N: Nat> From<Array<T, N>> for Vector<T, N> {
    #[inline]
    fn from(array: Array<T, N>) -> Self {
        Self::from_entries(array)
    }
}

/// A slice is not as long as the array that was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LengthError {
    /// The array's length.
    pub expected: usize,
    /// The slice's.
    pub found: usize,
}

impl fmt::Display for LengthError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "expected a slice of length {}, found one of {}", self.expected, self.found)
    }
}

impl core::error::Error for LengthError {}

impl<T: Clone, N: Nat> TryFrom<&[T]> for Array<T, N> {
    type Error = LengthError;
    #[inline]
    fn try_from(items: &[T]) -> Result<Self, LengthError> {
        if items.len() != Self::LEN {
            return Err(LengthError { expected: Self::LEN, found: items.len() });
        }
        Ok(Self::from_fn(|k| items[k].clone()))
    }
}
