//! error: expected a natural number up to 1024
use tyalg::shaped::prelude::*;

fn zeros<N: Dim>() -> Vector<i8, N> {
    Matrix::zero()
}

fn main() {
    zeros::<nat!(1025)>();
}
