//! error: the items of a list are types
use tyalg::types::prelude::*;

pub type Numbers = list![1, 2, 3];

fn main() {}
