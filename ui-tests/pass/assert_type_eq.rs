use tyalg::types::prelude::*;

assert_type_eq!(Sum<nat!(2), nat!(2)>, nat!(4));

fn main() {
    assert_type_eq!(Vec<u8>, Vec<u8>);
    assert_type_eq!(tyalg::types::Reverse<list![u8, bool]>, list![bool, u8]);
}
