//! Loops that cost little depth.

use super::term::Term;

/// A loop: a step, and the states at which it stops.
pub trait Loop {
    /// Whether `State` is final.
    type Done<State: Term>: Term;
    /// The state after `State`.
    type Next<State: Term>: Term;
}

define! {
    /// The first final state from `S` on. Steps are nested as arguments, which adds no depth,
    /// so sixteen of them cost one level of the recursion limit.
    pub type Run<L: Loop, S> as RunCall =
        if L::Done<S> { S } else { Run<L, FourSteps<L, FourSteps<L, FourSteps<L, FourSteps<L, S>>>>> }

    type FourSteps<L: Loop, S> as FourStepsCall =
        if L::Done<S> { S } else { Step<L, Step<L, Step<L, L::Next<S>>>> }

    type Step<L: Loop, S> as StepCall = if L::Done<S> { S } else { L::Next<S> }
}
