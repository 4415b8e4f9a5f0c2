use tyalg::modulo;
use tyalg::types::prelude::*;

fn main() {
    assert_type_eq!(Pow<modulo!(3, 7), nat!(6)>, modulo!(1, 7));
}
