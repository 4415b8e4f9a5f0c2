//! error: expected type, found keyword `true`
use tyalg::types::prelude::*;

pub type Answer = (IsLess<nat!(2), nat!(3)>, true);

fn main() {}
