//! error: one lies in the span of those before it
use tyalg::prelude::*;

type A = mat![in Rationals; [1, 2], [2, 4]];

assert_type_eq!(GramSchmidt<A>, A);

fn main() {}
