//! The rules of differentiation, on operations that leave out zeros and ones.

use super::tree::{Added, Divided, Multiplied, Negated, Num, Raised, Subtracted};
use crate::types::kernel::integer::IsNegative;
use crate::types::kernel::logic::{And, Not, Or};
use crate::types::kernel::numeral::school::NatEqual;
use crate::types::kernel::numeral::tables::{D0, D1, D2};
use crate::types::kernel::structure::Sub;
use crate::types::kernel::term::{Magnitude, Select, Truth, Vanishes};
use crate::types::kernel::whole::{Integers, Plus};

/// Only the node `Num<D1>` has the digits of 1.
type IsOne<E> = NatEqual<E, D1>;

define! {
    pub type NegatedTree<A> as NegatedTreeCall = { Select<A, Negated<A>, A> }

    pub type SumTree<A, B> as SumTreeCall = { Select<A, Select<B, Added<A, B>, A>, B> }

    pub type DiffTree<A, B> as DiffTreeCall = { Select<B, Select<A, Subtracted<A, B>, Negated<B>>, A> }

    type Times<A, B> as TimesCall =
        { Select<Or<Vanishes<A>, IsOne<B>>, A, Select<Or<Vanishes<B>, IsOne<A>>, B, Multiplied<A, B>>> }

    type Over<A, B> as OverCall = { Select<A, Divided<A, B>, A> }

    type PowerTree<A, N> as PowerTreeCall = { Select<N, Select<And<IsOne<N>, Not<IsNegative<N>>>, A, Raised<A, N>>, Num<D1>> }

    /// (ab)′ = a′b + ab′
    pub type ProductRule<A, DA, B, DB> as ProductRuleCall = { SumTree<Times<DA, B>, Times<A, DB>> }

    /// (a/b)′ = (a′b − ab′)/b²
    pub type QuotientRule<A, DA, B, DB> as QuotientRuleCall =
        if DB { Over<DiffTree<Times<DA, B>, Times<A, DB>>, Raised<B, Plus<D2>>> } else { Over<DA, B> }

    /// (aⁿ)′ = n·aⁿ⁻¹·a′
    pub type PowerRule<A, DA, N> as PowerRuleCall =
        if And<Truth<N>, Truth<DA>> { Times<Times<Whole<N>, PowerTree<A, Sub<Integers, N, Plus<D1>>>>, DA> } else { Num<D0> }

    /// The tree of an integer.
    pub type Whole<N> as WholeCall = { Select<IsNegative<N>, Negated<Num<Magnitude<N>>>, Num<Magnitude<N>>> }
}
