//! Errors, logic, the traits of structures, and whole numbers.

#[macro_use]
mod operators;
#[macro_use]
pub(crate) mod structure;

pub(crate) mod error;
pub(crate) mod group;
pub(crate) mod hints;
pub(crate) mod integer;
pub mod logic;
pub(crate) mod notation;
pub(crate) mod peano;
pub(crate) mod peano_integer;
