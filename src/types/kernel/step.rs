//! Code, and the gates that let it run. `define!` and `#[promote]` generate impls of these traits.
//!
//! The compiler keeps, with each projection that it caches, every bound that was asked for on the
//! way, and an impl with parameters costs it twice what one without does. So code is chosen as a
//! plain name, and only then given its arguments.

use super::logic::{Bool, False, Not, True};
use super::numeral::school::{Digits, NatLess, NatSub};
use super::numeral::tables::D0;
use super::pause::{Capture, Pause, Step};
use super::term::{Magnitude, Select, Term};
use core::marker::PhantomData;

/// Whether a computation goes on. It is [`Open`], [`Waiting`], or the [`Panic`] that closed it.
pub trait Gate: Term + Enters {
    /// Closed with that panic, unless `C` holds.
    type Require<C: Term, Site>: Gate;
    /// `Next`, unless this is closed.
    type Then<Next: Gate>: Gate;
    /// `V`, unless this is closed.
    type Give<V: Term>: Term;
    /// After a turn of a loop.
    type Turned: Gate;
    /// With no turns left.
    type Base: Gate;
    /// With no turns left, and so much less room.
    type Spend<Levels: Digits>: Gate;
    /// The gate of a call that was put off.
    type Resumed: Gate;
    /// How many levels are left.
    type Room: Digits;
    /// Whether no more than so many are.
    type IsSpent<Reserve: Digits>: Bool;
    /// Whether it is [`Waiting`].
    type IsWaiting: Bool;
    /// `V`, whose gate this is. For a panic there is no answer: the compiler reports a cycle, and
    /// so names the site. That serves where there can be no bound to report it.
    type Insist<V: Term>: Term;
}

/// The gate of a computation that has room for so many more levels of depth. A call that is put
/// off for want of it will have the room `Top`.
pub struct Open<Room, Top>(PhantomData<(Room, Top)>);
/// An open gate that lets a loop take one more turn than `G` does before it pauses.
pub struct More<G>(PhantomData<G>);
/// The gate of a value.
pub type Start = Open<D0, D0>;
/// The result of a computation that failed at this site.
pub struct Panic<Site>(PhantomData<Site>);
/// The gate of a call that was put off for want of room.
pub struct Waiting;

/// A gate that is closed if `X` is a panic.
pub type GateOf<X> = <X as Step>::OwnGate;
/// `V`, unless the gate is closed.
pub type Give<G, V> = <G as Gate>::Give<V>;
/// The gate, closed if the result is a panic.
pub type After<G, Result> = <GateOf<Result> as Gate>::Then<G>;
/// A value that must not be a panic.
pub type Insisted<V> = <GateOf<V> as Gate>::Insist<V>;

term!(@gate [Room: Digits, Top: Digits] Open<Room, Top>);
term!(@gate [G: Gate] More<G>);
term!(@gate [] Waiting);
term!(@gate [Site] Panic<Site>, IsZero = True);

macro_rules! open {
    () => {
        type Require<C: Term, Site> = GateOf<Select<C, Self, Panic<Site>>>;
        type Then<Next: Gate> = Next;
        type Give<V: Term> = V;
        type IsWaiting = False;
        type Insist<V: Term> = V;
    };
}

impl<Room: Digits, Top: Digits> Gate for Open<Room, Top> {
    open!();
    type Turned = Self;
    type Base = Self;
    type Spend<Levels: Digits> =
        Open<Magnitude<Select<NatLess<Room, Levels>, D0, NatSub<Room, Levels>>>, Top>;
    type Resumed = Open<Top, Top>;
    type Room = Room;
    type IsSpent<Reserve: Digits> = Not<NatLess<Reserve, Room>>;
}

impl<G: Gate> Gate for More<G> {
    open!();
    type Turned = G;
    type Base = G::Base;
    type Spend<Levels: Digits> = G::Spend<Levels>;
    type Resumed = G::Resumed;
    type Room = G::Room;
    type IsSpent<Reserve: Digits> = G::IsSpent<Reserve>;
}

macro_rules! closed {
    ($([$($generics:tt)*] $gate:ty: $is_waiting:ty;)+) => {$(
        impl<$($generics)*> Gate for $gate {
            type Require<C: Term, Site> = Self;
            type Then<Next: Gate> = Self;
            type Give<V: Term> = Self;
            type Turned = Self;
            type Base = Self;
            type Spend<Levels: Digits> = Self;
            type Resumed = Self;
            type Room = D0;
            type IsSpent<Reserve: Digits> = False;
            type IsWaiting = $is_waiting;
            type Insist<V: Term> = Insisted<V>;
        }
    )+};
}

closed! {
    [Cause] Panic<Cause>: False;
    [] Waiting: True;
}

/// Calls a macro with the names for each number of parameters that code may have.
macro_rules! arities {
    ($call:ident) => {
        $call! {
            Code0 Pick0 Enter0 Turn0 State0;
            Code1 Pick1 Enter1 Turn1 State1 A0;
            Code2 Pick2 Enter2 Turn2 State2 A0 A1;
            Code3 Pick3 Enter3 Turn3 State3 A0 A1 A2;
            Code4 Pick4 Enter4 Turn4 State4 A0 A1 A2 A3;
            Code5 Pick5 Enter5 Turn5 State5 A0 A1 A2 A3 A4;
            Code6 Pick6 Enter6 Turn6 State6 A0 A1 A2 A3 A4 A5;
            Code7 Pick7 Enter7 Turn7 State7 A0 A1 A2 A3 A4 A5 A6;
            Code8 Pick8 Enter8 Turn8 State8 A0 A1 A2 A3 A4 A5 A6 A7;
            Code11 Pick11 Enter11 Turn11 State11 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 A10;
            Code16 Pick16 Enter16 Turn16 State16 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 A10 A11 A12 A13 A14 A15;
        }
    };
}

macro_rules! code {
    ($($code:ident $pick:ident $enter:ident $turn:ident $state:ident $($p:ident)*;)+) => {
        $(
            /// Code with so many parameters. A panic is code that gives itself.
            pub trait $code {
                /// Its result, or the state at which it pauses.
                type Run<G: Gate, $($p: Term),*>: Term;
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

        /// How a gate lets code run. To take a turn is to enter if there is one left, and
        /// otherwise to pause, and to go on later with the gate `Later`.
        pub trait Enters {$(
            #[doc(hidden)] type $enter<K: $code>: $code;
            #[doc(hidden)] type $turn<K: $code, Later: Gate>: $code;
        )+}

        impl<Room, Top> Enters for Open<Room, Top> {$(
            type $enter<K: $code> = K;
            type $turn<K: $code, Later: Gate> = Pause<K, Later>;
        )+}

        impl<G> Enters for More<G> {$(
            type $enter<K: $code> = K;
            type $turn<K: $code, Later: Gate> = K;
        )+}

        impl Enters for Waiting {$(
            type $enter<K: $code> = Capture<K>;
            type $turn<K: $code, Later: Gate> = Capture<K>;
        )+}

        impl<Site> Enters for Panic<Site> {$(
            type $enter<K: $code> = Self;
            type $turn<K: $code, Later: Gate> = Self;
        )+}
    };
}
arities!(code);

macro_rules! forks {
    ($($fork:ident $code:ident $($p:ident)*;)+) => {$(
        /// A function that has yet to choose between two pieces of code.
        pub trait $fork {
            /// The one that applies.
            type Branch<$($p: Term),*>: $code;
        }
    )+};
}

forks! {
    Fork0 Code0;
    Fork1 Code1 A0;
    Fork2 Code2 A0 A1;
    Fork3 Code3 A0 A1 A2;
    Fork4 Code4 A0 A1 A2 A3;
    Fork5 Code5 A0 A1 A2 A3 A4;
    Fork6 Code6 A0 A1 A2 A3 A4 A5;
    Fork7 Code7 A0 A1 A2 A3 A4 A5 A6;
}
