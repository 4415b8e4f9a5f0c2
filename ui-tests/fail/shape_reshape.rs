//! error: cannot reshape: the two shapes hold different numbers of entries
use tyalg::prelude::*;

fn main() {
    vector![1, 2, 3].reshape::<nat!(2), nat!(2)>();
}
