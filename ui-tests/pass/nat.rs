use tyalg::types::prelude::*;

const PAGE: usize = 4096;

fn main() {
    assert_type_eq!(Pow<nat!(2), nat!(12)>, nat!(PAGE));
    assert_eq!(<nat!(1 000 000)>::USIZE, 1_000_000);
}
