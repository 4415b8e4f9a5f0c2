//! Decimal numerals, and the school methods for them.

pub(crate) mod division;
pub(crate) mod extent;
pub(crate) mod quick;
pub(crate) mod school;
pub(crate) mod storage;
pub(crate) mod tables;
