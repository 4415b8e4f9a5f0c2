use tyalg::shaped::prelude::*;

const UP: Vector<i32, nat!(3)> = vector![0, 0, 1];

fn main() {
    assert_eq!(UP.dot(&vector![4, 5, 6]), 6);
    assert_eq!(vector![f64::sin, f64::cos].map(|f| f(0.0)), vector![0.0, 1.0]);
}
