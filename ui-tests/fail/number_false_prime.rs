//! error: this modulus is not a prime
use tyalg::prelude::*;

modulus!(P = prime 561);

fn main() {}
