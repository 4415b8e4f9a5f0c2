//! A ring of one's own: dual numbers a + bε, where ε² = 0. Since f(x + ε) = f(x) + f′(x)·ε, computing
//! with them differentiates.

use tyalg::types::prelude::*;
use tyalg::types::{Determinant, Evaluate, Integers, MemberOf};
use tyalg::{mat, poly, ring, vect};

ring! {
    /// The dual numbers.
    Duals over Integers {
        zero = (int!(0), int!(0));
        one = (int!(1), int!(0));
        (A, B) + (C, D) = (Sum<A, C>, Sum<B, D>);
        -(A, B) = (Negate<A>, Negate<B>);
        (A, B) * (C, D) = (Prod<A, C>, Sum<Prod<A, D>, Prod<B, C>>);
    }
}

/// 2 + ε
type X = MemberOf<Duals, vect![2, 1]>;

/// x³ − 5x + 1 is −1 at 2, and its slope there is 7.
type Cubic = Evaluate<poly![in Duals; 1, -5, 0, 1], X>;
assert_type_eq!(Cubic, MemberOf<Duals, vect![-1, 7]>);

/// This determinant is x³ − 2x, which is 4 at 2, with the slope 10.
type Band = Determinant<mat![[X, 1, 0], [1, X, 1], [0, 1, X]]>;
assert_type_eq!(Band, MemberOf<Duals, vect![4, 10]>);

fn main() {
    println!("[value, slope] of x³ − 5x + 1 at 2: {}", show::<Cubic>());
    println!("[value, slope] of the determinant at 2: {}", show::<Band>());
}
