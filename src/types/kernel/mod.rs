//! Terms and the notation for computing with them, logic, order, whole numbers, the trait of
//! structures, and reifying. It knows no application.
//!
//! May use: nothing.
//!
//! The public operations are in `checked`; the files beside it assume sound arguments.

#[macro_use]
pub(crate) mod term;
#[macro_use]
pub(crate) mod notation;
#[macro_use]
pub(crate) mod rule;
#[macro_use]
pub(crate) mod spell;
#[macro_use]
pub(crate) mod structure;
#[macro_use]
pub(crate) mod natural;
#[macro_use]
pub(crate) mod reify;
#[macro_use]
pub(crate) mod tuple;
#[macro_use]
pub(crate) mod step;

pub(crate) mod datum;
pub(crate) mod euclid;
pub(crate) mod integer;
pub(crate) mod logic;
pub(crate) mod marker;
pub(crate) mod nested;
pub(crate) mod numeral;
pub(crate) mod order;
pub(crate) mod pause;
pub(crate) mod peano;
pub(crate) mod pending;
pub(crate) mod power;
pub(crate) mod results;
pub(crate) mod run;
pub(crate) mod sequence;
pub(crate) mod store;
pub(crate) mod unary;
pub(crate) mod whole;

pub(crate) mod checked;
