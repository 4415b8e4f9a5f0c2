//! error: constant provided when a type was expected
use tyalg::types::prelude::*;

pub type Five = Sum<2, 3>;
pub type Square = tyalg::shaped::Matrix<f64, 2, 2>;

fn main() {}
