//! What users name. Each operation checks its arguments once, and then runs an algorithm.

pub(crate) mod arrange;
pub(crate) mod determinant;
pub(crate) mod elementary;
pub(crate) mod floats;
pub(crate) mod kind;
pub(crate) mod literal;
pub(crate) mod normal_form;
pub(crate) mod shape;
pub(crate) mod system;
pub(crate) mod vector;
