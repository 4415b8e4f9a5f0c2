use tyalg::peano;
use tyalg::types::prelude::*;
use tyalg::types::{Succ, Zero};

fn main() {
    assert_type_eq!(Sum<peano!(1), peano!(1)>, Succ<Succ<Zero>>);
}
