//! What the code that `#[promote]` generates rests on. None of it is part of the interface.
//!
//! May use: kernel, numbers, list, rings, puzzle.
//!
//! `operator` assumes sound arguments, since the compiler has checked the promoted function.
//! `checked` is where arguments come in and results go out.

#![allow(missing_docs, reason = "the macro alone names these")]

mod checked;
mod operator;

pub use checked::*;
pub use operator::*;
