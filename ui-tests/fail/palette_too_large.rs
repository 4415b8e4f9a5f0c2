//! error: a palette has at most ten colours
use tyalg::prelude::*;

palette!(Many: C0, C1, C2, C3, C4, C5, C6, C7, C8, C9, C10);

fn main() {}
