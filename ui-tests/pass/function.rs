use tyalg::prelude::*;

function!(Double<N: Nat> = Sum<N, N>);

fn main() {
    assert_eq!(show::<Map<Double, list![nat!(1), nat!(25)]>>(), "[2, 50]");
}
