//! Recursion that is deeper than the compiler's. A call that has no room left is put off, and each
//! caller on the way out adds its frame. Here the frames are kept on a stack, and resumed in turn.
//!
//! The frames that come out together are a *segment*, the innermost first. The stack is the segment
//! in use, and a vector of the earlier ones.

use crate::types::kernel::numeral::school::{Digits, NatLess, Next, Previous};
use crate::types::kernel::numeral::tables::D0;
use crate::types::kernel::pause::{After0, State4, Step, Suspended};
use crate::types::kernel::step::{Code4, Gate, GateOf, Give, Panic, Picks, Start};
use crate::types::kernel::store::form::{Item, Len, Pushed, UpTo};
use crate::types::kernel::term::{Head, Select, Tail, Term, Vanishes};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// What a function's users are promised.
pub trait Depth {
    /// The site of a recursion past the limit.
    type Site;
    /// The most frames.
    type Most: Digits;
    /// The gate with which a frame is resumed.
    type Resumed: Gate;
    /// The result of a state, within the limit on steps.
    type Finish<S: Term>: Term;
    /// The same for a frame that has been resumed, unless the stack is to take its steps.
    type Frame<S: Term>: Term;
}

/// The same for a function that is called from another promoted item, with this gate.
pub struct Lower<D, G>(PhantomData<(D, G)>);

impl<D: Depth, G: Gate> Depth for Lower<D, G> {
    type Site = D::Site;
    type Most = D::Most;
    type Resumed = G::Resumed;
    type Finish<S: Term> = D::Finish<S>;
    type Frame<S: Term> = D::Frame<S>;
}

/// The code that takes one step with a stack.
pub struct Unwinding<D>(PhantomData<D>);

type Paused<D, Latest, Segment, Earlier, Count> =
    State4<Unwinding<D>, Start, Latest, Segment, Earlier, Count>;
/// `Rest`, unless the call was put off: then the call, with one more frame.
pub type UnlessWaiting<Call, Frame, Rest> = Select<IsWaiting<Call>, Suspended<Call, Frame>, Rest>;
type IsWaiting<Latest> = <GateOf<Latest> as Gate>::IsWaiting;
type Top<Earlier> = Previous<Len<Earlier>>;

impl<D: Depth> Code4 for Unwinding<D> {
    type Run<G: Gate, Latest: Term, Segment: Term, Earlier: Term, Count: Term> =
        <Choice<D, Latest, Segment, Count> as Code4>::Run<G, Latest, Segment, Earlier, Count>;
}

/// All that is decided is decided at once, so that a frame does not stand deeper than it must.
type Choice<D, Latest, Segment, Count> = If<
    IsWaiting<Latest>,
    If<Latest, Stacking<D>, Calling<D>>,
    If<Give<GateOf<Latest>, Count>, If<Segment, Resuming<D>, Unstacking<D>>, Ending<D>>,
>;
type If<C, Yes, No> = <Vanishes<C> as Picks>::Pick4<No, Yes>;

macro_rules! steps {
    ($($(#[$doc:meta])* $name:ident => $next:ty;)+) => {$(
        $(#[$doc])*
        pub struct $name<D>(PhantomData<D>);

        impl<D: Depth> Code4 for $name<D> {
            type Run<G: Gate, Latest: Term, Segment: Term, Earlier: Term, Count: Term> = $next;
        }
    )+};
}

steps! {
    /// Takes the frames off a call, as a new segment.
    Stacking => Stacked<D, Latest, HNil, Kept<Earlier, Segment>, Count>;
    /// Makes a call that has no frames.
    Calling => Paused<D, After0<Latest>, Segment, Earlier, Count>;
    /// Hands a result to the frame that waits for it.
    Resuming => Paused<
        D,
        D::Frame<<Head<Segment> as Step>::__AfterCall<D::Resumed, Latest>>,
        Tail<Segment>,
        Earlier,
        Previous<Count>,
    >;
    /// Turns to the segment before.
    Unstacking => Paused<D, Latest, Item<Earlier, Top<Earlier>>, UpTo<Earlier, Top<Earlier>>, Count>;
    /// Gives a panic, or the result for which no frame waits.
    Ending => Latest;
}

define! {
    /// The result of a call, which may have been put off.
    pub type Completed<D: Depth, Call> as CompletedCall =
        if IsWaiting<Call> { D::Finish<Paused<D, Call, HNil, HNil, D0>> } else { Call }

    type Kept<Earlier, Segment> as KeptCall = if Segment { Pushed<Earlier, Segment> } else { Earlier }

    type Stacked<D: Depth, Call, Segment, Earlier, Count> as StackedCall =
        if Call {
            Stacked<D, Call::Head, HCons<Call::Tail, Segment>, Earlier, Next<Count>>
        } else {
            Select<NatLess<D::Most, Count>, Panic<D::Site>, Paused<D, Call, Segment, Earlier, Count>>
        }
}
