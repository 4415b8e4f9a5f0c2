//! What users name. Each operation checks its arguments once, and then runs an algorithm.

pub(crate) mod colour;
pub(crate) mod cube;
pub(crate) mod insanity;
