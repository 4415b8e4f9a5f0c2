//! error: struct takes 0 generic arguments
use tyalg::types::prelude::*;

function!(Double<N: Nat> = Sum<N, N>);
pub type Four = Double<nat!(2)>;

fn main() {}
