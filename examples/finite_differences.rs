//! The weights of a finite difference, solved exactly by the compiler and used as constants.

use tyalg::prelude::*;

/// The K-th powers of the points that are sampled, in steps from the centre.
type Powers<K> = Map<Partial<Swapped<func::Pow>, K>, vect![-2, -1, 0, 1, 2]>;

/// The weights must be exact on 1, x, x², x³ and x⁴, whose second derivatives at 0 are 0, 0, 2, 0, 0.
type Conditions = MatrixOf<
    Rationals,
    list![Powers<nat!(0)>, Powers<nat!(1)>, Powers<nat!(2)>, Powers<nat!(3)>, Powers<nat!(4)>],
>;
type Weights = First<Solve<Conditions, vect![0, 0, 2, 0, 0]>>;

const WEIGHTS: [f64; 5] = floats::<Weights, _>();

fn second_derivative(f: impl Fn(f64) -> f64, x: f64, step: f64) -> f64 {
    let samples = (-2..=2).map(|k| f(x + f64::from(k) * step));
    samples.zip(WEIGHTS).map(|(y, weight)| weight * y).sum::<f64>() / (step * step)
}

fn main() {
    let estimate = second_derivative(f64::sin, 1.0, 0.01);
    println!("weights:   {}", show::<Weights>());
    println!("sin''(1) ≈ {estimate:.9}");
    println!("−sin(1)  = {:.9}", -1_f64.sin());
    assert!((estimate + 1_f64.sin()).abs() < 1e-8);
}
