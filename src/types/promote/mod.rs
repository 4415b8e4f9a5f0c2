//! What the code that `#[promote]` generates rests on. None of it is part of the interface.
//!
//! May use: kernel, numbers, list, rings, puzzle.
//!
//! `operator` assumes sound arguments, since the compiler has checked the promoted function.
//! `hex` has the bit operations, `stack` deep recursion, and `width` the room that numbers need. `log` is for traces.
//! `text`, `outcome` and `rope` are the terms for text, for `Result` and for maps.
//! `checked`, `generic`, `carried` and `decode` are where arguments come in and results go out.
//! `confirm`, `receiver` and `owners` let the compiler confirm what the macro took each name to mean.

#![allow(missing_docs, reason = "the macro alone names these")]

mod carried;
mod checked;
mod confirm;
mod decode;
mod generic;
mod hex;
mod log;
mod operator;
mod outcome;
pub mod owners;
mod receiver;
mod reversed;
mod rope;
mod stack;
mod text;
mod width;

pub use crate::__variant as variant;
pub use crate::types::kernel::datum::Datum;
pub use crate::{__decoy as decoy, __function as function, __guards as guards, __scope as scope};
pub use carried::{Packs, Unpacked, UnpackedList};
pub use checked::*;
pub use confirm::*;
pub use decode::*;
pub use generic::*;
pub use hex::{BitSum, BitsOfBoth, BitsOfEither, BitsOfOne, LastBit, ShiftedLeft, ShiftedRight};
pub use log::{Counted, Halted, Lately, NewTally, Noted, Windowed};
pub use operator::*;
pub use outcome::{Failure, StandardError, Success};
pub use receiver::*;
pub use reversed::Reversed;
pub use rope::{Inserted, Rank, Removed};
pub use stack::{Completed, Depth, Lower, UnlessWaiting};
pub use text::{Char, Padded, Pieces, SixBytes, Text, Written, byte, code};
pub use width::{
    ComparedWidth, Cost, EachFits, FractionWidth, PowerFits, ProductFits, TwosWidth, Width,
    WordWidth,
};
