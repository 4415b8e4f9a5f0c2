//! error: is not known to be a dimension
use tyalg::shaped::prelude::*;

fn zeros<N: Dim>() -> Vector<i8, N> {
    Matrix::zero()
}

fn main() {
    zeros::<nat!(1025)>();
}
