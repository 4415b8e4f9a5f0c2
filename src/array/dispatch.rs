//! From a number at run time to the same number as a type.

use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::term::Magnitude;
use crate::types::{HCons, HNil, Nat};

/// Code that is generic over a size, to pass to [`with_size`]. A closure cannot be.
pub trait WithSize {
    /// What it returns, whatever the size.
    type Output;
    /// Runs it.
    fn call<N: Nat>(self) -> Self::Output;
}

/// A `list!` of natural numbers. It is not for implementing.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of natural numbers",
    note = "write one as `list![nat!(16), nat!(32)]`"
)]
pub trait Sizes {
    #[doc(hidden)]
    fn __find<F: WithSize>(size: usize, code: F) -> Option<F::Output>;
}

impl Sizes for HNil {
    fn __find<F: WithSize>(_: usize, _: F) -> Option<F::Output> {
        None
    }
}

impl<N: Nat, Rest: Sizes> Sizes for HCons<N, Rest> {
    #[inline]
    fn __find<F: WithSize>(size: usize, code: F) -> Option<F::Output> {
        let is_found = Magnitude::<N>::WIDE == Some(size as u128);
        if is_found { Some(code.call::<N>()) } else { Rest::__find(size, code) }
    }
}

/// Calls the code with the size in the list `L` that equals `size`, or gives `None` if there is none.
/// Where you can write the sizes out, [`with_size!`](crate::with_size) is shorter.
///
/// ```
/// # use tyalg::types::prelude::*;
/// use tyalg::array::{Array, WithSize, with_size};
///
/// struct Bytes;
///
/// impl WithSize for Bytes {
///     type Output = usize;
///     fn call<N: Nat>(self) -> usize {
///         size_of::<Array<u32, N>>()
///     }
/// }
///
/// type Supported = list![nat!(4), nat!(6), nat!(8)];
/// assert_eq!(with_size::<Supported, _>(6, Bytes), Some(24));
/// assert_eq!(with_size::<Supported, _>(7, Bytes), None);
/// ```
#[inline]
pub fn with_size<L: Sizes, F: WithSize>(size: usize, code: F) -> Option<F::Output> {
    L::__find(size, code)
}

/// Turns a `usize` into a type. If it is one of the listed sizes, this is `Some` of the expression, in
/// which the name is that size as a `Nat`. Otherwise it is `None`.
///
/// The expression is compiled once for each size, so it may call code that has any bound which all of
/// them meet.
///
/// ```
/// # use tyalg::types::prelude::*;
/// use tyalg::{array::Array, with_size};
///
/// fn rounds<N: Nat>(_key: Array<u8, N>) -> usize {
///     N::USIZE / 4 + 6
/// }
///
/// fn rounds_for(key: &[u8]) -> Option<usize> {
///     with_size!(key.len(), [16, 24, 32], N => rounds::<N>(key.try_into().ok()?))
/// }
/// assert_eq!((rounds_for(&[0; 24]), rounds_for(&[0; 25])), (Some(12), None));
/// ```
#[macro_export]
macro_rules! with_size {
    ($size:expr, [$($listed:expr),+ $(,)?], $name:ident => $code:expr $(,)?) => {{
        let size: ::core::primitive::usize = $size;
        $(if size == <$crate::nat!($listed) as $crate::types::Number>::USIZE {
            type $name = $crate::nat!($listed);
            ::core::option::Option::Some($code)
        } else)+ {
            ::core::option::Option::None
        }
    }};
}
