use tyalg::types::prelude::*;

fn main() {
    assert_type_eq!(Sum<ratio!(0.1), ratio!(0.2)>, ratio!(3/10));
}
