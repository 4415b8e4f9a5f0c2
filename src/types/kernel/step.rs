//! Computations that take steps, and that can fail. `#[promote]` generates code for these traits.
//!
//! The compiler keeps, with each projection that it caches, every bound that was asked for on the
//! way. So code is chosen as a plain name, and only then given its arguments: a thunk, which holds
//! them, would be a new type to bound at every step.

use super::logic::{False, True};
use super::numeral::school::{Digits, NatAdd, NatLess};
use super::numeral::tables::D0;
use super::term::{Select, Term};
use core::marker::PhantomData;

/// What a term is after more steps. A value stays as it is, and a state moves on.
///
/// Steps that stand side by side cost no depth in today's solver, and a little each in the next.
/// Bursts of six suit both.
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
    /// After as many as are allowed.
    type AfterAllSteps: Term;
    /// After the later ones among those.
    type AfterLateSteps: Term;
    /// When no more are allowed: a state is then a panic.
    type AfterStepLimit: Term;
    /// A gate that is closed if this is a panic.
    type OwnGate: Gate;
}

/// Whether a computation goes on. It is [`Open`], or the [`Panic`] that closed it.
pub trait Gate: Term + Enters {
    /// Closed with that panic, unless `C` holds.
    type Require<C: Term, Site>: Gate;
    /// `Next`, unless this is closed.
    type Then<Next: Gate>: Gate;
    /// `V`, unless this is closed.
    type Give<V: Term>: Term;
    /// Further into a recursion, and closed past the limit.
    type Deeper<Levels: Digits, Limit: Digits>: Gate;
    /// Outside any recursion.
    type Outermost: Gate;
}

/// The gate of a computation that has used so many levels of the recursion limit.
pub struct Open<Depth>(PhantomData<Depth>);
/// The gate at which a computation starts.
pub type Start = Open<D0>;
/// The result of a computation that failed at this site.
pub struct Panic<Site>(PhantomData<Site>);
/// The site of a recursion past the limit.
pub struct TooDeep;
/// The site of a loop past the limit.
pub struct TooLong;

/// A gate that is closed if `X` is a panic.
pub type GateOf<X> = <X as Step>::OwnGate;

term!(@views [Depth: Digits] Open<Depth>);
term!(@still [Depth: Digits] Open<Depth>, Self);
term!(@views [Site] Panic<Site>, IsZero = True);
term!(@still [Site] Panic<Site>, Self);

impl<Depth: Digits> Gate for Open<Depth> {
    type Require<C: Term, Site> = GateOf<Select<C, Self, Panic<Site>>>;
    type Then<Next: Gate> = Next;
    type Give<V: Term> = V;
    type Deeper<Levels: Digits, Limit: Digits> =
        <Open<NatAdd<Depth, Levels>> as Gate>::Require<NatLess<Depth, Limit>, TooDeep>;
    type Outermost = Start;
}

impl<Cause> Gate for Panic<Cause> {
    type Require<C: Term, Site> = Self;
    type Then<Next: Gate> = Self;
    type Give<V: Term> = Self;
    type Deeper<Levels: Digits, Limit: Digits> = Self;
    type Outermost = Self;
}

macro_rules! arities {
    ($($code:ident $fork:ident $pick:ident $enter:ident $($p:ident)*;)+) => {
        $(
            /// Code with so many parameters. A panic is code that gives itself.
            pub trait $code {
                /// Its result, or the state at which it pauses.
                type Run<G: Gate, $($p: Term),*>: Term;
            }

            /// A function that has yet to choose between two pieces of such code.
            pub trait $fork {
                /// The one that applies.
                type Branch<$($p: Term),*>: $code;
            }

            impl<Site> $code for Panic<Site> {
                type Run<G: Gate, $($p: Term),*> = Self;
            }
        )+

        /// How a boolean chooses code.
        pub trait Picks {
            $(#[doc(hidden)] type $pick<Yes: $code, No: $code>: $code;)+
        }

        impl Picks for True {
            $(type $pick<Yes: $code, No: $code> = Yes;)+
        }

        impl Picks for False {
            $(type $pick<Yes: $code, No: $code> = No;)+
        }

        /// How a gate lets code run.
        pub trait Enters {
            $(#[doc(hidden)] type $enter<K: $code>: $code;)+
        }

        impl<Depth> Enters for Open<Depth> {
            $(type $enter<K: $code> = K;)+
        }

        impl<Site> Enters for Panic<Site> {
            $(type $enter<K: $code> = Self;)+
        }
    };
}

arities! {
    Code0 Fork0 Pick0 Enter0;
    Code1 Fork1 Pick1 Enter1 A0;
    Code2 Fork2 Pick2 Enter2 A0 A1;
    Code3 Fork3 Pick3 Enter3 A0 A1 A2;
    Code4 Fork4 Pick4 Enter4 A0 A1 A2 A3;
    Code5 Fork5 Pick5 Enter5 A0 A1 A2 A3 A4;
    Code6 Fork6 Pick6 Enter6 A0 A1 A2 A3 A4 A5;
    Code7 Fork7 Pick7 Enter7 A0 A1 A2 A3 A4 A5 A6;
    Code8 Fork8 Pick8 Enter8 A0 A1 A2 A3 A4 A5 A6 A7;
}

/// Declares a state, and the term that one step from it gives.
#[doc(hidden)]
#[macro_export]
macro_rules! __state {
    ($name:ident<$gate:ident $(, $p:ident)*> => $next:ty) => {
        pub struct $name<$gate, $($p),*>(::core::marker::PhantomData<($gate, $($p),*)>);

        $crate::__term!(@views [$gate: $crate::__private::promote::Gate, $($p: $crate::__private::Term),*] $name<$gate, $($p),*>);

        impl<$gate: $crate::__private::promote::Gate, $($p: $crate::__private::Term),*> $crate::__private::Step for $name<$gate, $($p),*> {
            type AfterStep = $next;
            type AfterSteps1 = $crate::__private::promote::Steps1<Self>;
            type AfterSteps2 = $crate::__private::promote::Steps2<Self>;
            type AfterSteps3 = $crate::__private::promote::Steps3<Self>;
            type AfterSteps4 = $crate::__private::promote::Steps4<Self>;
            type AfterSteps5 = $crate::__private::promote::Steps5<Self>;
            type AfterAllSteps = $crate::__private::promote::AllSteps<Self>;
            type AfterLateSteps = $crate::__private::promote::LateSteps<Self>;
            type AfterStepLimit = $crate::__private::promote::Panic<$crate::__private::promote::TooLong>;
            type OwnGate = $crate::__private::Start;
        }
    };
}

type After0<S> = <S as Step>::AfterStep;
type After1<S> = <S as Step>::AfterSteps1;
type After2<S> = <S as Step>::AfterSteps2;
type After3<S> = <S as Step>::AfterSteps3;
type After4<S> = <S as Step>::AfterSteps4;
type After5<S> = <S as Step>::AfterSteps5;

macro_rules! bursts {
    ($($burst:ident = 6 * $part:ident;)+) => {$(
        /// Six of the burst before.
        pub type $burst<S> = $part<$part<$part<$part<$part<$part<S>>>>>>;
    )+};
}

bursts! {
    Steps1 = 6 * After0;
    Steps2 = 6 * After1;
    Steps3 = 6 * After2;
    Steps4 = 6 * After3;
    Steps5 = 6 * After4;
    Steps6 = 6 * After5;
}

/// The result of a computation that may pause. The earlier a step, the less deep it is.
pub type Finish<S> = <After1<Steps1<After0<After0<S>>>> as Step>::AfterAllSteps;
/// The steps after those.
pub type AllSteps<S> = <After2<After1<After1<After1<S>>>> as Step>::AfterLateSteps;
/// The rest of 50,000 and a few more, and then the limit.
pub type LateSteps<S> = <Steps6<After4<After4<After4<After3<S>>>>> as Step>::AfterStepLimit;
