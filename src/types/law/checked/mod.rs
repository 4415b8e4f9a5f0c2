//! From the tokens of a law to its verdict, and to the error if that is against it.

mod form;
mod notation;
mod refute;
mod tree;
mod unknowns;

/// What `prove!` expands to.
pub mod expansion {
    pub use super::refute::refusal;
    pub use super::tree::*;
    pub use super::unknowns::{Operand, confirm, number_of, with_first};
}
