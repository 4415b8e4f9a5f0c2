//! error: cannot read `A < A + 1`: write `A < B` as `A + 1 <= B`
use tyalg::prove;
use tyalg::types::Nat;

pub fn laws<A: Nat, B: Nat>() {
    prove!(A < A + 1);
    prove!(A % 2 <= 1);
    prove!(-A <= A);
    prove!(A + == A);
    prove!(A ==);
    prove!(_ == _);
}

fn main() {}
