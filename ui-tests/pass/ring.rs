use tyalg::types::prelude::*;
use tyalg::types::{Integers, MemberOf};
use tyalg::vect;

tyalg::ring! {
    /// a + b√2
    RootTwo over Integers {
        zero = (int!(0), int!(0));
        one = (int!(1), int!(0));
        (A, B) + (C, D) = (Sum<A, C>, Sum<B, D>);
        -(A, B) = (Negate<A>, Negate<B>);
        (A, B) * (C, D) = (Sum<Prod<A, C>, Prod<int!(2), Prod<B, D>>>, Sum<Prod<A, D>, Prod<B, C>>);
    }
}

fn main() {
    assert_type_eq!(Pow<MemberOf<RootTwo, vect![1, 1]>, nat!(2)>, MemberOf<RootTwo, vect![3, 2]>);
}
