//! error: does not stand for an element of `Copies`
use tyalg::types::prelude::*;

tyalg::ring! {
    Copies over tyalg::types::Integers {
        zero = (int!(0));
        one = (int!(1));
        (A) + (B) = (Sum<A, B>);
        -(A) = (Negate<A>);
        (A) * (B) = (Prod<A, B>);
    }
}
assert_type_eq!(tyalg::types::MemberOf<Copies, tyalg::vect![1, 2]>, ());

fn main() {}
