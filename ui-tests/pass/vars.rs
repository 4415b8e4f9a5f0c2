use tyalg::types::eval_f64;
use tyalg::{expr, vars};

fn main() {
    assert_eq!(eval_f64::<expr!(x - y), vars![y, x]>([1.0, 3.0]), 2.0);
}
