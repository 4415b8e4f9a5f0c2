//! error: as many parts as its zero
use tyalg::types::prelude::*;

tyalg::ring! {
    Pairs over tyalg::types::Integers {
        zero = (int!(0), int!(0));
        one = (int!(1));
        (A, B) + (C, D) = (Sum<A, C>, Sum<B, D>);
        -(A, B) = (Negate<A>, Negate<B>);
        (A, B) * (C, D) = (Prod<A, C>, Prod<B, D>);
    }
}

fn main() {}
