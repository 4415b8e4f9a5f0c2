//! Choosing between numbers. Nothing here can fail, so generic code needs no bound for it.

use super::rules::{IsWhole, SameRing};
use crate::types::kernel::checked::order::HasOrder;
use crate::types::kernel::logic::{Bool, SaysLess};
use crate::types::kernel::order::Order;
use crate::types::kernel::results::ResultFor;
use crate::types::kernel::structure::{Element, RingOf};
use crate::types::kernel::term::{Select, Term, Thunk};
use crate::types::numbers::arithmetic::{Ceiling, Excess, Unsigned};

/// `Yes` if `C` is `True`, else `No`, for two elements of one ring. Unlike [`If`](crate::types::If),
/// generic code knows that the result is in that ring too.
///
/// ```
/// # use tyalg::types::prelude::*;
/// use tyalg::types::Cond;
/// fn greater<A: Nat, B: Nat>() -> usize {
///     <Cond<IsLess<A, B>, B, A>>::USIZE
/// }
/// assert_eq!(greater::<nat!(3), nat!(12)>(), 12);
/// ```
pub type Cond<C, Yes, No> =
    ResultFor<Yes, <RingOf<Yes> as SameRing<RingOf<No>>>::Pass<Choice<C, Yes, No>>>;

pub struct Choice<C, Yes, No>(C, Yes, No);

impl<C: Bool, Yes: Term, No: Term> Thunk for Choice<C, Yes, No> {
    type Value = C::Select<Yes, No>;
}

type IsOrdered<A> = <RingOf<A> as Order>::IsOrdered;
type Precedes<A, B> = SaysLess<<RingOf<A> as Order>::Cmp<A, B>>;

rule! {
    RoundsUp: "only whole numbers divide with rounding", "fractions divide exactly, by `Quot`";
}

operation! {
    /// The lesser of A and B.
    pub type Min<A: Element, B: Element> as HasMin -> Same
    where A::Ring => SameRing<B::Ring>, IsOrdered<A> => HasOrder { Select<Precedes<B, A>, B, A> }

    /// The greater of A and B.
    pub type Max<A: Element, B: Element> as HasMax -> Same
    where A::Ring => SameRing<B::Ring>, IsOrdered<A> => HasOrder { Select<Precedes<A, B>, B, A> }

    /// |A|, in the ring of A.
    pub type Abs<A: Element> as HasAbs -> Same where IsOrdered<A> => HasOrder { Unsigned<A::Ring, A> }

    /// A − B, or zero if that would be negative.
    pub type SaturatingDiff<A: Element, B: Element> as HasSaturatingDiff -> Same
    where A::Ring => SameRing<B::Ring>, IsOrdered<A> => HasOrder { Excess<A::Ring, A, B> }

    /// A/B rounded up, for whole numbers. So that it is total, **it is 0 if B is 0**.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// use tyalg::types::CeilQuot;
    /// assert_type_eq!(CeilQuot<nat!(17), nat!(8)>, nat!(3));
    /// assert_type_eq!(CeilQuot<int!(-7), int!(2)>, int!(-3));
    /// ```
    pub type CeilQuot<A: Element, B: Element> as HasCeilQuot -> Same
    where A::Ring => SameRing<B::Ring>, IsWhole<A::Ring> => RoundsUp { Ceiling<A::Ring, A, B> }
}
