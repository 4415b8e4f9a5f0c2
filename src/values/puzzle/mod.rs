//! Colours, cubes and Instant Insanity.

pub(crate) mod colour;
pub(crate) mod cube;
pub(crate) mod insanity;
