//! error: `where` clauses in brackets
use tyalg::types::prelude::*;

function!(Half<N> where N: Nat = Quot<N, nat!(2)>);

fn main() {}
