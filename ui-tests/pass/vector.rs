use tyalg::shaped::prelude::*;

const UP: Vector<i32, nat!(3)> = vector![0, 0, 1];

fn main() {
    assert_eq!(UP.dot(&vector![4, 5, 6]), 6);
    let waves: Vector<fn(f64) -> f64, nat!(2)> = vector![f64::sin, f64::cos];
    assert_eq!(waves.map(|f| f(0.0)), vector![0.0, 1.0]);
}
