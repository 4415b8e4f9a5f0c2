use tyalg::ideal;
use tyalg::types::Generator;
use tyalg::types::prelude::*;

fn main() {
    assert_eq!(show::<Generator<ideal![12, 18]>>(), "6");
}
