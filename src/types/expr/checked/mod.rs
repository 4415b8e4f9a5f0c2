//! What users name. Each operation checks its arguments once, and then runs an algorithm.

pub(crate) mod canonical;
pub(crate) mod eval;
pub(crate) mod float;
pub(crate) mod name;
pub(crate) mod quotient;
pub(crate) mod tree;
