//! error: this number does not fit a `usize`
use tyalg::prelude::*;

const SIZE: usize = <Pow<nat!(2), nat!(64)>>::USIZE;

fn main() {
    println!("{SIZE}");
}
