//! What goes into promoted functions, and what comes out of them.
//!
//! A *promoted* function is one under the attribute `#[promote]`, of the crate `tyalg-promote`, and
//! so has a type that the compiler computes. This module has the types that stand for text and for
//! `Result`, and the way back from a computed type to a Rust value.
//!
//! ```
//! use tyalg::nat;
//! use tyalg::promoted::{constant, value};
//!
//! #[tyalg_promote::promote]
//! fn divide(a: u64, b: u64) -> (u64, u64) {
//!     (a / b, a % b)
//! }
//!
//! const SPLIT: (u64, u64) = constant::<DivideFn, (nat!(17), nat!(5))>();
//! assert_eq!(SPLIT, (3, 2));
//!
//! fn split<A: CanDivide<B>, B>() -> (u64, u64) {
//!     value::<DivideFn, (A, B)>()
//! }
//! assert_eq!(split::<nat!(9), nat!(4)>(), (2, 1));
//! ```

pub use crate::types::promote::{Char, Failure, Returns, ReturnsConstant, Success, Text};
pub use crate::types::promote::{constant, value};
