//! The log that a traced function carries. It counts every step, and keeps a few.
//!
//! A step is *noted* if it can be shown. The log is in three parts, so that a step looks into few large terms:
//!
//! - the tally, `(is running, (steps, (counts, (noted, start))))`;
//! - the window: the list of the noted steps that come after the first `start`;
//! - the latest noted steps, as two lists of up to five.
//!
//! Each list has its last item first.

use crate::types::kernel::logic::{And, False, Not, True};
use crate::types::kernel::numeral::school::{
    Dec, Half, IsOdd, Low, NatAdd, NatLess, NatMul, Next, Previous,
};
use crate::types::kernel::numeral::tables::{D0, D2};
use crate::types::kernel::term::{Head, Magnitude, Select, Tail};
use frunk_core::hlist::{HCons, HNil};

/// The tally before the first step.
pub type NewTally<Start> = (True, (D0, (HNil, (D0, Start))));
/// The same tally, which stops every caller.
pub type Halted<Tally> = (False, Tail<Tally>);

type Window = Dec<D2, D0>;
type Steps<Tally> = Head<Tail<Tally>>;
type Counts<Tally> = Head<Tail<Tail<Tally>>>;
type Notes<Tally> = Tail<Tail<Tail<Tally>>>;
type IsShown<N, Start> = And<Not<NatLess<N, Start>>, NatLess<N, NatAdd<Start, Window>>>;

define! {
    /// With one more step, of the kind `K`. It stops at the `Most`.
    pub type Counted<Tally, K, Most> as CountedCall =
        if NatLess<Steps<Tally>, Most> {
            (Head<Tally>, (Next<Steps<Tally>>, (Bumped<Counts<Tally>, K>, Notes<Tally>)))
        } else {
            Halted<Tally>
        }

    /// The counts are a heap, `(count, (odd, even))`, so that a function is found in few levels.
    type Bumped<Heap, K> as BumpedCall =
        if K {
            Grafted<Heap, IsOdd<K>, Bumped<Select<IsOdd<K>, Head<Tail<Heap>>, Tail<Tail<Heap>>>, Half<Previous<K>>>>
        } else {
            (Next<Head<Heap>>, Tail<Heap>)
        }

    type Grafted<Heap, IsFirst, Branch> as GraftedCall =
        if IsFirst { (Head<Heap>, (Branch, Tail<Tail<Heap>>)) } else { (Head<Heap>, (Head<Tail<Heap>>, Branch)) }

    /// With one more step noted.
    pub type Noted<Tally> as NotedCall =
        { (Head<Tally>, (Steps<Tally>, (Counts<Tally>, (Next<Head<Notes<Tally>>>, Tail<Notes<Tally>>)))) }

    /// The window, with the step if it belongs there.
    pub type Windowed<Tally, Shown, Step> as WindowedCall =
        if IsShown<Head<Notes<Tally>>, Tail<Notes<Tally>>> { HCons<Step, Shown> } else { Shown }

    /// The latest steps, with this one. After every five, the first list becomes the second.
    pub type Lately<Tally, Lists, Step> as LatelyCall =
        if Low<NatMul<Low<Magnitude<Head<Notes<Tally>>>>, D2>> {
            (HCons<Step, Head<Lists>>, Tail<Lists>)
        } else {
            (HCons<Step, HNil>, Head<Lists>)
        }
}
