//! Functions as they are written in textbooks, in exercises and in drivers, with no thought for what
//! can be promoted. Each is run, and its type must give the same Rust value.
#![allow(clippy::all, reason = "the code is in other people's styles")]

mod drivers;
mod exercises;
mod textbook;
