//! Matrices and vectors whose entries are types.
//!
//! May use: kernel, numbers, list, rings.
//!
//! The public operations are in `checked`; the files beside it assume sound arguments.

pub(crate) mod arrange;
pub(crate) mod determinant;
pub(crate) mod elementary;
pub(crate) mod elimination;
pub(crate) mod fraction_free;
pub(crate) mod normal_form;
pub(crate) mod rows;
pub(crate) mod square;
pub(crate) mod system;
pub(crate) mod vector;

pub(crate) mod checked;
