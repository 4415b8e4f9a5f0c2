//! Pausing. Code that calls code is one level deeper, so a loop now and then gives back a *state*:
//! the code to go on with, and its arguments. Whoever started the loop then steps the state on.

use super::logic::True;
use super::step::*;
use super::term::Term;
use core::marker::PhantomData;

/// What a term is after more steps. A value stays as it is, and a state moves on.
///
/// A projection that is the argument of another costs no depth in today's solver, so there a burst
/// is six steps, one of the other. In the next it does cost, so there a burst is a [`Burst`].
pub trait Step: Sized {
    /// After one.
    type AfterStep: Term;
    /// After 6.
    type AfterSteps1: Term;
    /// After 6².
    type AfterSteps2: Term;
    /// After 6³.
    type AfterSteps3: Term;
    /// After 6⁴.
    type AfterSteps4: Term;
    /// After 6⁵.
    type AfterSteps5: Term;
    /// After a burst.
    type __AfterBurst<B: Burst>: Term;
    /// After as many as are allowed.
    type AfterAllSteps<L: Limit>: Term;
    /// After the later ones among those.
    type AfterLateSteps<L: Limit>: Term;
    /// When no more are allowed: a state is then a panic.
    type AfterStepLimit<Site>: Term;
    /// After one step of a state that was waiting for the result `V`.
    type __AfterCall<G: Gate, V: Term>: Term;
    /// A gate that is closed if this is a panic, and waiting if this is unfinished.
    type OwnGate: Gate;
}

/// How long a function may run. Later steps stand deeper, and so have less room.
pub trait Limit {
    /// The gate for the first 48 steps.
    type Early<G: Gate>: Gate;
    /// The gate for the rest.
    type Late<G: Gate>: Gate;
    /// The state after the rest of them, and then at the limit.
    type Rest<S: Term>: Term;
}

/// A state after one step.
pub type After0<S> = <S as Step>::AfterStep;
/// After 6.
pub type After1<S> = <S as Step>::AfterSteps1;
/// After 6².
pub type After2<S> = <S as Step>::AfterSteps2;
/// After 6³.
pub type After3<S> = <S as Step>::AfterSteps3;
/// After 6⁴.
pub type After4<S> = <S as Step>::AfterSteps4;
/// After 6⁵.
pub type After5<S> = <S as Step>::AfterSteps5;
/// The result of a computation that may pause.
pub type Finish<S, L> = <S as Step>::AfterAllSteps<L>;
/// A state after a burst.
pub type AfterBurst<S, B> = <S as Step>::__AfterBurst<B>;
/// A panic at the site, unless the computation is over.
pub type Stopped<S, Site> = <S as Step>::AfterStepLimit<Site>;

/// Steps that are `where` clauses, which stand side by side in the next solver. Today's would leave
/// their result to be inferred later, and put off all that needs it.
pub trait Burst {
    /// The state after them.
    type Of<S: Term>: Term;
}

/// One step.
pub struct Single;
/// Thirty-two of a burst.
pub struct Wide<B>(PhantomData<B>);

impl Burst for Single {
    type Of<S: Term> = S::AfterStep;
}

impl<B: Burst> Burst for Wide<B> {
    type Of<S: Term> = <S as Repeats<B>>::Last;
}

/// Any term, after thirty-two of a burst.
pub trait Repeats<B> {
    /// What it is then.
    type Last: Term;
}

macro_rules! repeats {
    ($($before:ident $after:ident),+) => {
        impl<B: Burst, S0: Term, $($after: Term),+> Repeats<B> for S0
        where
            $(B: Burst<Of<$before> = $after>,)+
        {
            type Last = S32;
        }
    };
}
repeats! {
    S0 S1, S1 S2, S2 S3, S3 S4, S4 S5, S5 S6, S6 S7, S7 S8,
    S8 S9, S9 S10, S10 S11, S11 S12, S12 S13, S13 S14, S14 S15, S15 S16,
    S16 S17, S17 S18, S18 S19, S19 S20, S20 S21, S21 S22, S22 S23, S23 S24,
    S24 S25, S25 S26, S26 S27, S27 S28, S28 S29, S29 S30, S30 S31, S31 S32
}

macro_rules! six {
    ($after:ident) => { $after<$after<$after<$after<$after<$after<Self>>>>>> };
}

/// Code that only makes the state in which `K` is next, with the gate `Later`.
pub struct Pause<K, Later>(PhantomData<(K, Later)>);

/// Code that stands in for `K`, whose first argument is a call that is still waiting.
pub struct Capture<K>(PhantomData<K>);

/// A call that is waiting, and the state that wants its result: a *frame*.
pub struct Suspended<Call, Frame>(PhantomData<(Call, Frame)>);

term!(@views [Call: Term, Frame: Term] Suspended<Call, Frame>, Head = Call, Tail = Frame);
term!(@still [Call: Term, Frame: Term] Suspended<Call, Frame>, Waiting);
term!(@uncounted [Call: Term, Frame: Term] Suspended<Call, Frame>);

macro_rules! states {
    ($($code:ident $pick:ident $enter:ident $turn:ident $state:ident $($p:ident)*;)+) => {$(
        /// The code `K`, about to run with the gate `G` and these arguments.
        pub struct $state<K, G, $($p),*>(PhantomData<(K, G, $($p),*)>);

        term!(@views [K: $code, G: Gate, $($p: Term),*] $state<K, G, $($p),*>, IsZero = True);
        term!(@uncounted [K, G, $($p),*] $state<K, G, $($p),*>);

        impl<K: $code, G: Gate, $($p: Term),*> Step for $state<K, G, $($p),*> {
            type AfterStep = K::Run<G, $($p),*>;
            type AfterSteps1 = six!(After0);
            type AfterSteps2 = six!(After1);
            type AfterSteps3 = six!(After2);
            type AfterSteps4 = six!(After3);
            type AfterSteps5 = six!(After4);
            type __AfterBurst<B: Burst> = B::Of<Self>;
            type AfterAllSteps<L: Limit> =
                <After2<After1<After1<$state<K, L::Early<G>, $($p),*>>>> as Step>::AfterLateSteps<L>;
            type AfterLateSteps<L: Limit> = L::Rest<$state<K, L::Late<G>, $($p),*>>;
            type AfterStepLimit<Site> = Panic<Site>;
            type __AfterCall<H: Gate, V: Term> = states!(@resumed $($p)*);
            type OwnGate = Waiting;
        }

        impl<K: $code, Later: Gate> $code for Pause<K, Later> {
            type Run<G: Gate, $($p: Term),*> = $state<K, Later, $($p),*>;
        }

        impl<K: $code> $code for Capture<K> {
            type Run<G: Gate, $($p: Term),*> = states!(@captured $state $($p)*);
        }
    )+};
    (@resumed) => { V };
    (@resumed $call:ident $($p:ident)*) => { K::Run<H, V, $($p),*> };
    (@captured $state:ident) => { Waiting };
    (@captured $state:ident $call:ident $($p:ident)*) => { Suspended<$call, $state<K, Start, (), $($p),*>> };
}
arities!(states);
