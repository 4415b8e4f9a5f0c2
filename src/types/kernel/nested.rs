//! The order of values that hold others of their own kind, such as trees. To follow them down would
//! take several levels for each of theirs, so the pairs that are yet to be compared wait in a list.

use super::logic::{AsOrdering, Equal, Greater, Then, True};
use super::numeral::school::{NatCmp, Next, Previous};
use super::numeral::tables::D0;
use super::order::{Order, Own};
use super::term::{Head, Select, Tail, Term};
use frunk_core::hlist::{HCons, HNil};

/// The order of a value's cases and then of its fields, as `derive` has it.
pub struct Nested;

impl Order for Nested {
    type Cmp<A: Term, B: Term> = AsOrdering<Head<Settled<Begun<A, B, HNil>, D0>>>;
    type IsOrdered = True;
}

/// A comparison as it stands: an ordering and, if that is a tie, the pairs that may break it.
type Standing<Ordering, Later> = (Ordering, Select<Ordering, HNil, Later>);

define! {
    /// Each run is four times as long as the last, so the depth is the logarithm of the size.
    type Settled<S, Rank> as SettledCall = if S::Tail { Settled<Steps<S, Rank>, Next<Rank>> } else { S }

    /// After 4 steps at rank 0, and four times as many at each higher rank.
    type Steps<S, Rank> as StepsCall =
        if S::Tail { Part<Part<Part<Part<S, Rank>, Rank>, Rank>, Rank> } else { S }

    type Part<S, Rank> as PartCall = if Rank { Steps<S, Previous<Rank>> } else { Step<S> }

    type Step<S> as StepCall =
        if S::Tail { Begun<Head<Head<S::Tail>>, Tail<Head<S::Tail>>, Tail<S::Tail>> } else { S }

    /// What has parts is never empty. Its case, if it is of an enum, is its digits.
    type Begun<A, B, Later> as BegunCall =
        if A::__HasParts {
            Standing<
                Then<AsOrdering<Select<B, Equal, Greater>>, NatCmp<A, B>>,
                HCons<(A::Head, B::Head), HCons<(A::Tail, B::Tail), Later>>,
            >
        } else {
            Standing<<Own as Order>::Cmp<A, B>, Later>
        }
}
