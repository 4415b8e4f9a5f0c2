//! Arrays whose length is a type, and so can be computed.
//!
//! Rust's own `[T; N + 1]` is not allowed where `N` is generic. [`Array<T, Sum<N, nat!(1)>>`](Array) is,
//! for any `N: Nat` and with no other bound.
//!
//! ```
//! use tyalg::types::prelude::*;
//! use tyalg::{array::Array, prove};
//!
//! fn checked<N: Nat>(body: Array<u8, N>) -> Array<u8, Sum<N, nat!(1)>> {
//!     let check = body.iter().fold(0, |check, byte| check ^ byte);
//!     Array::from([check]).concat(body).cast(prove!(1 + N == N + 1))
//! }
//!
//! assert_eq!(checked(Array::from([1, 2])), [3, 1, 2]);
//! ```
//!
//! To the compiler, 1 + N and N + 1 are different types until N is known. [`prove!`](crate::prove) shows
//! that they are equal.

mod arrange;
mod convert;
mod dispatch;
mod iter;
mod raw;
mod standard;

pub use convert::{HasLen, Len, LengthError};
pub use dispatch::{Sizes, WithSize, with_size};
pub use iter::IntoIter;
pub use raw::Array;
