//! Shaped matrices, and the sums and products of their dimensions: `use tyalg::shaped::prelude::*`.
//!
//! It has no colour, and brings no method onto a primitive. This list never grows.

pub use super::{Dim, Matrix, Vector};
pub use crate::types::{Nat, Number, Prod, Sum};
pub use crate::{matrix, nat, vector};
