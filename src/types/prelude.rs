//! The few names that most programs in types need: `use tyalg::types::prelude::*`.
//!
//! It has no colour, brings no method onto a primitive, and shares no name with `std::ops` or
//! `std::cmp`. Import the rest from [`types`](super) by name. This list never grows.

pub use super::{
    Apply, Bool, Concat, Contains, Diff, Element, False, Filter, Fold, Func, HCons, HNil, If, Int,
    IsEqual, IsLess, Just, Length, List, Map, Max, Min, Nat, Negate, Nothing, Nth, Number, Pow,
    Prod, Quot, Reify, Sum, True, show,
};
pub use crate::{assert_type_eq, function, int, list, nat, ratio, reveal};
