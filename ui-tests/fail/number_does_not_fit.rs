//! error: this number does not fit a `usize`
use tyalg::prelude::*;

pub const SIZE: usize = <int!(-1)>::USIZE;

fn main() {}
