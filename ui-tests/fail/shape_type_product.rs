//! error: cannot multiply: the left matrix has 3 columns, the right has 2 rows
use tyalg::prelude::*;

type A = mat![[1, 2, 3], [4, 5, 6]];

assert_type_eq!(Prod<A, A>, A);

fn main() {}
