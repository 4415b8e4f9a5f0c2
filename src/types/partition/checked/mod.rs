//! What users name. Each operation checks its arguments once, and then runs an algorithm.

pub(crate) mod factor;
pub(crate) mod multiset;
