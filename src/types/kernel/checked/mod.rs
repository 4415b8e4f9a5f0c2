//! What users name. Each operation checks its arguments once, and then runs an algorithm.

pub(crate) mod assert;
pub(crate) mod message;
pub(crate) mod order;
pub(crate) mod reveal;
pub(crate) mod unwrap;
