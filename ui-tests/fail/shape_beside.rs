//! error: the numbers of rows differ: the first operand has 1, the second has 2
use tyalg::prelude::*;

fn main() {
    matrix![[1, 2]].beside(&vector![1, 2]);
}
