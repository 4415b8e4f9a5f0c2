use tyalg::calc;
use tyalg::types::Naturals;
use tyalg::types::prelude::*;

fn area<W: Nat, H: Nat>() -> usize {
    <calc!(in Naturals; (W + 2) * H)>::USIZE
}

fn main() {
    assert_type_eq!(calc!(1/2 + 1/3), ratio!(5/6));
    assert_eq!(area::<nat!(3), nat!(4)>(), 20);
}
