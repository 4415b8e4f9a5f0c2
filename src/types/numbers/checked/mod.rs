//! What users name. Each operation checks its arguments once, and then runs an algorithm.

#[macro_use]
pub(crate) mod operators;
#[macro_use]
pub(crate) mod kinds;

pub(crate) mod arithmetic;
pub(crate) mod bits;
pub(crate) mod constants;
pub(crate) mod decimal;
pub(crate) mod infix;
pub(crate) mod interchange;
pub(crate) mod lift;
pub(crate) mod literal;
pub(crate) mod ordered;
pub(crate) mod rules;
pub(crate) mod stored;
