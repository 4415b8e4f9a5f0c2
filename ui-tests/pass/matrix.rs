use tyalg::shaped::prelude::*;

const SWAP: Matrix<i32, nat!(2), nat!(2)> = matrix![0, 1; 1, 0];

fn main() {
    assert_eq!(SWAP * matrix![[1, 2, 3], [4, 5, 6]], matrix![[4, 5, 6], [1, 2, 3]]);
}
