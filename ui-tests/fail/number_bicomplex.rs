//! error: is not a ring of real numbers
use tyalg::prelude::*;

fn field<F: Field>() {}

fn main() {
    field::<Complex<Complex<Rational>>>();
}
