//! The rules of differentiation, on operations that leave out zeros and ones.

use super::{Added, Divided, Multiplied, Negated, Num, Raised, Subtracted};
use crate::types::digit::{D0, D1, D2};
use crate::types::digits::NatEqual;
use crate::types::integer::{self, Integers, IsNegative};
use crate::types::logic::{And, Not, Or};
use crate::types::structure::Sub;
use crate::types::term::{Magnitude, Select, Truth, Vanishes};

/// Only the node `Num<D1>` has the digits of 1.
type IsOne<E> = NatEqual<E, D1>;

define! {
    pub type Negative<A> as NegativeCall = { Select<A, Negated<A>, A> }

    pub type Plus<A, B> as PlusCall = { Select<A, Select<B, Added<A, B>, A>, B> }

    pub type Minus<A, B> as MinusCall = { Select<B, Select<A, Subtracted<A, B>, Negated<B>>, A> }

    type Times<A, B> as TimesCall =
        { Select<Or<Vanishes<A>, IsOne<B>>, A, Select<Or<Vanishes<B>, IsOne<A>>, B, Multiplied<A, B>>> }

    type Over<A, B> as OverCall = { Select<A, Divided<A, B>, A> }

    type Power<A, N> as PowerCall = { Select<N, Select<And<IsOne<N>, Not<IsNegative<N>>>, A, Raised<A, N>>, Num<D1>> }

    /// (ab)′ = a′b + ab′
    pub type ProductRule<A, DA, B, DB> as ProductRuleCall = { Plus<Times<DA, B>, Times<A, DB>> }

    /// (a/b)′ = (a′b − ab′)/b²
    pub type QuotientRule<A, DA, B, DB> as QuotientRuleCall =
        if DB { Over<Minus<Times<DA, B>, Times<A, DB>>, Raised<B, integer::Plus<D2>>> } else { Over<DA, B> }

    /// (aⁿ)′ = n·aⁿ⁻¹·a′
    pub type PowerRule<A, DA, N> as PowerRuleCall =
        if And<Truth<N>, Truth<DA>> { Times<Times<Whole<N>, Power<A, Sub<Integers, N, integer::Plus<D1>>>>, DA> } else { Num<D0> }

    /// The tree of an integer.
    pub type Whole<N> as WholeCall = { Select<IsNegative<N>, Negated<Num<Magnitude<N>>>, Num<Magnitude<N>>> }
}
