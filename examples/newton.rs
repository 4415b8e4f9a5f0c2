//! Newton's method, with a derivative that the compiler took.

use tyalg::prelude::*;

type F = expr!(x ^ 3 - 2 * x - 5);
type Slope = Differentiate<F, expr!(x)>;
type Step = expr!(x - { F } / { Slope });

fn main() {
    println!("f(x)  = {}", show::<F>());
    println!("f'(x) = {}", show::<Slope>());
    println!("the first step, exactly: {}", show::<Eval<Step, bindings![x = 2]>>());

    let mut x = 2.0;
    for _ in 0..4 {
        // Plain arithmetic on floats: the tree exists only while compiling.
        x = eval_f64::<Step, vars![x]>([x]);
        println!("x = {x}");
    }
    assert!(eval_f64::<F, vars![x]>([x]).abs() < 1e-12);
}
