//! What the code that `#[promote]` generates rests on. None of it is part of the interface.
//!
//! May use: kernel, numbers, list, rings, puzzle.
//!
//! `operator` assumes sound arguments, since the compiler has checked the promoted function.
//! `hex` has the bit operations, `stack` deep recursion, and `width` the room that numbers need.
//! `checked` and `generic` are where arguments come in and results go out. `confirm`, `receiver`
//! and `owners` let the compiler confirm what the macro took each name to mean.

#![allow(missing_docs, reason = "the macro alone names these")]

mod checked;
mod confirm;
mod generic;
mod hex;
mod operator;
pub mod owners;
mod receiver;
mod stack;
mod width;

pub use crate::__variant as variant;
pub use crate::{__decoy as decoy, __guards as guards, __scope as scope};
pub use checked::*;
pub use confirm::*;
pub use generic::*;
pub use hex::{BitsOfBoth, BitsOfEither, BitsOfOne, LastBit, ShiftedLeft, ShiftedRight};
pub use operator::*;
pub use receiver::*;
pub use stack::{Completed, Depth, UnlessWaiting};
pub use width::{
    Cost, EachFits, FractionWidth, PowerFits, ProductFits, TwosWidth, Width, WordWidth,
};
