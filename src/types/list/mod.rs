//! Lists, functions to pass to them, folds and sorting.
//!
//! May use: kernel, numbers.
//!
//! The public operations are in `checked`; the files beside it assume sound arguments.

pub(crate) mod items;
pub(crate) mod long;
pub(crate) mod sort;
pub(crate) mod whole;

pub(crate) mod checked;
