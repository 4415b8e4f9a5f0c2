use tyalg::types::prelude::*;

fn main() {
    assert_type_eq!(Length<list![]>, nat!(0));
    assert_type_eq!(list![u8, nat!(1),], HCons<u8, HCons<nat!(1), HNil>>);
}
