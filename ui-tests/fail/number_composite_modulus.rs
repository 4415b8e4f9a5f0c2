//! error: is not known to be a prime
use tyalg::prelude::*;

fn field<F: Field>() {}

fn main() {
    field::<Mod<nat!(6)>>();
}
