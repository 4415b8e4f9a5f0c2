//! Recursion that is deeper than the compiler's. A call that has no room left is put off, and each
//! caller on the way out adds its frame. Here the frames are kept on a stack, and resumed in turn.
//!
//! The frames that come out together are a *segment*, the innermost first. The stack is the segment in
//! use, and a vector of the earlier ones.

use crate::types::kernel::numeral::school::{Digits, NatLess, Next, Previous};
use crate::types::kernel::numeral::tables::D0;
use crate::types::kernel::pause::{After0, Finish, Limit, State4, Step};
use crate::types::kernel::step::{Code4, Gate, GateOf, Give, Panic, Start};
use crate::types::kernel::store::form::{Item, Len, Pushed, UpTo};
use crate::types::kernel::term::{Head, Select, Tail, Term};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// What a function's users are promised. It is also the site of a recursion past the limit.
pub trait Depth {
    /// The most frames.
    type Most: Digits;
    /// The gate with which a frame is resumed.
    type Resumed: Gate;
    /// The limit on steps, of the stack and of each frame.
    type Steps: Limit;
}

/// The code that takes one step with a stack.
pub struct Unwinding<D>(PhantomData<D>);

type Paused<D, Latest, Segment, Earlier, Count> =
    State4<Unwinding<D>, Start, Latest, Segment, Earlier, Count>;
type IsWaiting<Latest> = <GateOf<Latest> as Gate>::IsWaiting;
type Top<Earlier> = Previous<Len<Earlier>>;

impl<D: Depth> Code4 for Unwinding<D> {
    type Run<G: Gate, Latest: Term, Segment: Term, Earlier: Term, Count: Term> =
        Unwound<D, Latest, Segment, Earlier, Count>;
}

define! {
    /// The result of a call, which may have been put off.
    pub type Completed<D: Depth, Call> as CompletedCall =
        if IsWaiting<Call> { Finish<Paused<D, Call, HNil, HNil, D0>, D::Steps> } else { Call }

    type Unwound<D: Depth, Latest, Segment, Earlier, Count> as UnwoundCall =
        if IsWaiting<Latest> {
            Advanced<D, Latest, Segment, Earlier, Count>
        } else {
            Returned<D, Latest, Segment, Earlier, Count>
        }

    /// A call that has frames has them stacked, and one that has none is made.
    type Advanced<D: Depth, Call, Segment, Earlier, Count> as AdvancedCall =
        if Call {
            Stacked<D, Call, HNil, Kept<Earlier, Segment>, Count>
        } else {
            Paused<D, After0<Call>, Segment, Earlier, Count>
        }

    type Kept<Earlier, Segment> as KeptCall = if Segment { Pushed<Earlier, Segment> } else { Earlier }

    type Stacked<D: Depth, Call, Segment, Earlier, Count> as StackedCall =
        if Call {
            Stacked<D, Call::Head, HCons<Call::Tail, Segment>, Earlier, Next<Count>>
        } else {
            Select<NatLess<D::Most, Count>, Panic<D>, Paused<D, Call, Segment, Earlier, Count>>
        }

    /// Hands a result to the frame that waits for it, if there is one.
    type Returned<D: Depth, Result, Segment, Earlier, Count> as ReturnedCall =
        if Give<GateOf<Result>, Count> {
            Resumed<D, Result, Segment, Earlier, Count>
        } else {
            Result
        }

    type Resumed<D: Depth, Result, Segment, Earlier, Count> as ResumedCall =
        if Segment {
            Paused<
                D,
                Finish<<Head<Segment> as Step>::__AfterCall<D::Resumed, Result>, D::Steps>,
                Tail<Segment>,
                Earlier,
                Previous<Count>,
            >
        } else {
            Paused<D, Result, Item<Earlier, Top<Earlier>>, UpTo<Earlier, Top<Earlier>>, Count>
        }
}
