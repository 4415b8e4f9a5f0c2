//! What users name. Each operation checks its arguments once, and then runs an algorithm.

pub(crate) mod complex;
pub(crate) mod defined;
pub(crate) mod fraction;
pub(crate) mod modular;
pub(crate) mod polynomial;
pub(crate) mod prime;
pub(crate) mod quaternion;
