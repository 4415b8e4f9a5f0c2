//! What users name. Each operation checks its arguments once, and then runs an algorithm.

pub(crate) mod apply;
pub(crate) mod fold;
pub(crate) mod items;
pub(crate) mod reify;
pub(crate) mod slice;
pub(crate) mod sort;
