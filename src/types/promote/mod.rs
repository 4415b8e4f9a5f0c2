//! What the code that `#[promote]` generates rests on. None of it is part of the interface.
//!
//! May use: kernel, numbers, list, rings, puzzle.
//!
//! `operator` assumes sound arguments, since the compiler has checked the promoted function.
//! `checked` and `generic` are where arguments come in and results go out. `confirm`, `receiver` and
//! `owners` let the compiler confirm what the macro took each name to mean.

#![allow(missing_docs, reason = "the macro alone names these")]

mod checked;
mod confirm;
mod generic;
mod operator;
pub mod owners;
mod receiver;

pub use crate::{__decoy as decoy, __guards as guards, __scope as scope};
pub use crate::{__state as state, __variant as variant};
pub use checked::*;
pub use confirm::*;
pub use generic::*;
pub use operator::*;
pub use receiver::*;
