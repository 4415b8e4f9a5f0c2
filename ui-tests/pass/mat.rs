use tyalg::mat;
use tyalg::types::Determinant;
use tyalg::types::prelude::*;

fn main() {
    assert_type_eq!(Determinant<mat![[3, 2], [7, 1]]>, int!(-11));
}
