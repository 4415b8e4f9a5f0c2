use tyalg::complex;
use tyalg::types::prelude::*;

fn main() {
    assert_type_eq!(Prod<complex!(1, 2), complex!(3, -1)>, complex!(5, 5));
}
