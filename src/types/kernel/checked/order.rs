//! Testing for equality, and comparing.

use crate::types::kernel::logic::{Not, SaysGreater, SaysLess, Tied};
use crate::types::kernel::order::{Common, Comparable, Order, SameKind};

type Kinds<A, B> = Common<<A as Comparable>::Kind, <B as Comparable>::Kind>;
pub type Cmp<A, B> = <Kinds<A, B> as Order>::Cmp<A, B>;

rule! {
    HasOrder: "cannot order these: they are equal or not, but neither is the lesser",
        "complex numbers, residues, polynomials and matrices have `IsEqual` only";
}

operation! {
    /// Whether `A` and `B` are equal.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{B, G, R};
    /// assert_type_eq!(IsEqual<list![R, G], list![R, B]>, False);
    /// ```
    pub type IsEqual<A: Comparable, B: Comparable> as CanEquate -> Bool
    where A::Kind => SameKind<B::Kind> { Tied<Cmp<A, B>> }

    /// How `A` compares with `B`: numbers by size, colours as declared, lists as in a dictionary.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{Compare, Less};
    /// assert_type_eq!(Compare<nat!(9), nat!(10)>, Less);
    /// ```
    pub type Compare<A: Comparable, B: Comparable> as CanCompare -> Ordering
    where A::Kind => SameKind<B::Kind>, <A::Kind as Order>::IsOrdered => HasOrder { Cmp<A, B> }
}

/// Whether A < B.
pub type IsLess<A, B> = SaysLess<Compare<A, B>>;
/// Whether A > B.
pub type IsGreater<A, B> = SaysGreater<Compare<A, B>>;
/// Whether A ≤ B.
pub type IsAtMost<A, B> = Not<IsGreater<A, B>>;
/// Whether A ≥ B.
pub type IsAtLeast<A, B> = Not<IsLess<A, B>>;
