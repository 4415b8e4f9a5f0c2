//! The common names, for `use tyalg::prelude::*`.

pub use crate::types::bounds::*;
pub use crate::types::*;
pub use crate::values::{
    self, AbelianGroup, Classic, CommutativeRing, EuclideanDomain, Field, Group, Integer,
    IntegralDomain, Monoid, Ring, Rng,
};
pub use crate::{assert_type_eq, function, list, nat, palette, peano, reveal};
