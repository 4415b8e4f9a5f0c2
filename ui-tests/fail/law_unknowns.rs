//! error: cannot prove this law: two of its operands are spelled alike
use tyalg::types::{Nat, Sum};
use tyalg::{nat, prove};

// What a macro is given stays whole, though it is printed without brackets.
macro_rules! doubled {
    ($size:expr) => {
        prove!({Sum<N, nat!($size * 2)>} == {Sum<N, nat!(1 + 2 * 2)>})
    };
}

pub fn six_is_five<N: Nat>() {
    doubled!(1 + 2);
}

fn main() {}
