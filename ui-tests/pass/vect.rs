use tyalg::types::Dot;
use tyalg::types::prelude::*;
use tyalg::vect;

fn main() {
    assert_type_eq!(Dot<vect![1, 1/2], vect![2, 1/2]>, ratio!(9/4));
}
