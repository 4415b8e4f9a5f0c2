//! error: cannot prove `N + N == N * N`: at N = 1, the left side is 2 and the right is 1
use tyalg::array::Array;
use tyalg::prove;
use tyalg::types::prelude::*;

// The function is never called, and the law holds for 0 and 2.
pub fn squared<N: Nat>(half: Array<u8, N>) -> Array<u8, Prod<N, N>> {
    half.concat(half).cast(prove!(N + N == N * N))
}

pub fn others<A: Nat, B: Nat>() {
    prove!(A - B + B == A);
    prove!(A / 2 * 2 == A);
    prove!(A / 0 == A);
    prove!(A * B / B == A);
    prove!(2 ^ A >= A);
    prove!(1000 >= A);
    prove!(2 * A * B <= A ^ 2 + B ^ 2);
    prove!(A ^ 13 == A ^ 13);
}

fn main() {}
