//! error: index out of range: there is no column 2 in a matrix of 2 columns
use tyalg::prelude::*;

assert_type_eq!(Entry<mat![[1, 2]], nat!(0), nat!(2)>, int!(1));

fn main() {}
