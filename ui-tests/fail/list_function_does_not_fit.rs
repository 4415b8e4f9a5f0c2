//! error: the function `Double` does not accept `u8`
use tyalg::prelude::*;

function!(Double<N: Nat> = Sum<N, N>);

fn main() {
    show::<Map<Double, list![nat!(1), u8]>>();
}
