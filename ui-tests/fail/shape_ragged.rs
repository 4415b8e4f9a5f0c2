//! error: ragged matrix: the first row has 2 entries, a later one has 1
use tyalg::prelude::*;

fn main() {
    let _ = matrix![[1, 2], [3]];
}
