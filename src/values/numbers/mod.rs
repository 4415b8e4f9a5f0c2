//! Primitive numbers as rings, and what keeps a computation within range and within limits.

pub(crate) mod float;
pub(crate) mod meter;
mod primitive;
mod whole;
pub(crate) mod wide;
