use tyalg::poly;
use tyalg::types::prelude::*;

fn main() {
    assert_type_eq!(Pow<poly![1, 1], nat!(3)>, poly![1, 3, 3, 1]);
}
