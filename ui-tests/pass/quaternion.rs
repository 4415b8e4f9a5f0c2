use tyalg::quaternion;
use tyalg::types::prelude::*;

type J = quaternion!(0, 0, 1, 0);

fn main() {
    assert_type_eq!(Prod<J, quaternion!(0, 1, 0, 0)>, quaternion!(0, 0, 0, -1));
}
