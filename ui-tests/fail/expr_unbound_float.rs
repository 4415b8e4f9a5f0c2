//! error: the variable 'y' has no value
use tyalg::prelude::*;

fn main() {
    eval_f64::<expr!(x + y), vars![x]>([1.0]);
}
