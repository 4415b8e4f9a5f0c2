//! The notation in which the algorithms of `types` are written.
//!
//! Inside a computation everything is a [`Term`], and every term offers every view: the head
//! of a list, the numerator of a fraction, the digits of a number. So every function is total,
//! and none needs a `where` clause, which would make the solver prove each step again. A view
//! that does not fit is meaningless, so each public operation first checks its arguments: see
//! `operation!`.

use super::cube::Faces;
use super::digits::Digits;
use super::logic::{Bool, Ordering};
use super::peano::Unary;
use frunk_core::hlist::{HCons, HNil};

/// Anything the algorithms compute with.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not something that tyalg computes with",
    label = "expected a number, a colour, a cube, or a list or pair of them"
)]
pub trait Term: Sized {
    /// The first part: a list's head, a pair's left, a numerator, an integer's sign.
    type Head: Term;
    /// The second part: a list's tail, a pair's right, a denominator.
    type Tail: Term;
    /// Whether this is zero, empty, absent or false.
    type IsZero: Bool;
    /// The magnitude of a whole number, or the position of a colour in its palette.
    type Digits: Digits;
    /// This, as an ordering.
    type Ordering: Ordering;
    /// This, as a Peano number.
    type Unary: Unary;
    /// This, as a cube.
    type Faces: Faces;
    /// `T`, once this term is known. The compiler checks generic code by expanding it until it
    /// is stuck, which takes exponential time unless each call waits for an argument.
    type Await<T: Thunk>: Thunk;
}

/// A computation that has not been run. Arguments are evaluated eagerly, so a branch is
/// passed as a thunk and only the chosen one is forced.
pub trait Thunk {
    /// The result.
    type Value: Term;
}

/// A call that has yet to choose between its two branches.
pub trait Call {
    /// The branch that applies.
    type Branch: Thunk;
}

pub type Head<X> = <X as Term>::Head;
pub type Tail<X> = <X as Term>::Tail;
pub type Second<L> = Head<Tail<L>>;
pub type Third<L> = Second<Tail<L>>;
pub type Vanishes<X> = <X as Term>::IsZero;
pub type IsEmpty<L> = Vanishes<L>;
pub type Truth<X> = <Vanishes<X> as Bool>::Not;
pub type Magnitude<X> = <X as Term>::Digits;
pub type Force<T> = <T as Thunk>::Value;
/// `A` if `C` holds, else `B`. Both are evaluated: use `define!` where one recurses.
pub type Select<C, A, B> = <Vanishes<C> as Bool>::Select<B, A>;

/// The first type if it is given, else the second.
macro_rules! or_else {
    (; $default:ty) => {
        $default
    };
    ($given:ty; $default:ty) => {
        $given
    };
}

/// Implements [`Term`], giving only the views that mean something.
macro_rules! term {
    ([$($generics:tt)*] $type:ty $(, Head = $head:ty)? $(, Tail = $tail:ty)?
     $(, IsZero = $zero:ty)? $(, Digits = $digits:ty)? $(, Ordering = $ordering:ty)? $(, Unary = $unary:ty)? $(, Faces = $faces:ty)?) => {
        impl<$($generics)*> $crate::types::term::Term for $type {
            type Head = or_else!($($head)?; $crate::types::False);
            type Tail = or_else!($($tail)?; $crate::types::HNil);
            type IsZero = or_else!($($zero)?; $crate::types::False);
            type Digits = or_else!($($digits)?; $crate::types::digit::D0);
            type Ordering = or_else!($($ordering)?; $crate::types::Equal);
            type Unary = or_else!($($unary)?; $crate::types::Zero);
            type Faces = or_else!($($faces)?; $crate::types::cube::Blank);
            type Await<Later: $crate::types::term::Thunk> = Later;
        }
    };
}

/// Defines type-level functions. A parameter with no bound is a [`Term`]. The name after
/// `as` is for the struct that stands for a call. The body is one of
///
/// - `= { Result }`
/// - `= if Condition { Result } else { Result }`
/// - `= match List { [] => Result, [Head, ..Tail] => Result }`
///
/// Unlike a type alias, a function may recurse and evaluates each argument once. A call costs
/// one level of the recursion limit.
macro_rules! define {
    ($($(#[$doc:meta])* $(pub $(($scope:tt))?)? type $name:ident<$($p:ident $(: $bound:path)?),+> as $call:ident =
       $(if $condition:ty { $yes:ty } else { $no:ty })?
       $(match $list:ty { [] => $empty:ty, [$head:ident, ..$tail:ident] => $more:ty $(,)? })?
       $({ $body:ty })?
    )+) => {$(
        pub struct $call<const STAGE: u8, Arguments>(core::marker::PhantomData<Arguments>);
        define!(@bounds [$(#[$doc])* $(pub $(($scope))?)? $name] $call [$($p)+] [] [$($p [$($bound)?])+]
            $(if $condition, $yes, $no)? $(match $list, $empty, $head, $tail, $more)? $(just $body)?);
    )+};

    // Gives each parameter its own bound, or `Term`.
    (@bounds $alias:tt $call:ident $ps:tt [$($done:tt)*] [$p:ident [] $($todo:tt)*] $($body:tt)+) => {
        define!(@bounds $alias $call $ps [$($done)* $p: $crate::types::term::Term,] [$($todo)*] $($body)+);
    };
    (@bounds $alias:tt $call:ident $ps:tt [$($done:tt)*] [$p:ident [$bound:path] $($todo:tt)*] $($body:tt)+) => {
        define!(@bounds $alias $call $ps [$($done)* $p: $bound,] [$($todo)*] $($body)+);
    };

    (@bounds [$(#[$doc:meta])* $vis:vis $name:ident] $call:ident [$($p:ident)+] [$($generics:tt)*] []
     just $body:ty) => {
        $(#[$doc])* $vis type $name<$($p),+> = $crate::types::term::Force<
            <define!(@last $($p)+) as $crate::types::term::Term>::Await<$call<0, ($($p,)+)>>
        >;
        define!(@thunk [$($generics)*] $call<0, ($($p,)+)> = $body);
    };
    (@bounds $alias:tt $call:ident [$($p:ident)+] [$($generics:tt)*] []
     if $condition:ty, $yes:ty, $no:ty) => {
        define!(@call $alias $call [$($p)+] [$($generics)*]
            $condition, $call<1, ($($p,)+)>, $call<2, ($($p,)+)>);
        define!(@thunk [$($generics)*] $call<1, ($($p,)+)> = $yes);
        define!(@thunk [$($generics)*] $call<2, ($($p,)+)> = $no);
    };
    (@bounds $alias:tt $call:ident [$($p:ident)+] [$($generics:tt)*] []
     match $list:ty, $empty:ty, $head:ident, $tail:ident, $more:ty) => {
        define!(@call $alias $call [$($p)+] [$($generics)*] $list,
            $call<1, ($($p,)+ $crate::types::term::Head<$list>, $crate::types::term::Tail<$list>)>,
            $call<2, ($($p,)+)>);
        define!(@thunk [$($generics)* $head: $crate::types::term::Term, $tail: $crate::types::term::Term]
            $call<1, ($($p,)+ $head, $tail)> = $more);
        define!(@thunk [$($generics)*] $call<2, ($($p,)+)> = $empty);
    };

    (@call [$(#[$doc:meta])* $vis:vis $name:ident] $call:ident [$($p:ident)+] [$($generics:tt)*]
     $condition:ty, $yes:ty, $no:ty) => {
        $(#[$doc])* $vis type $name<$($p),+> =
            $crate::types::term::Force<<$call<0, ($($p,)+)> as $crate::types::term::Call>::Branch>;
        impl<$($generics)*> $crate::types::term::Call for $call<0, ($($p,)+)> {
            type Branch = <$crate::types::term::Vanishes<$condition> as $crate::types::Bool>::Pick<$no, $yes>;
        }
    };
    (@last $p:ident) => { $p };
    (@last $p:ident $($rest:ident)+) => { define!(@last $($rest)+) };
    (@thunk [$($generics:tt)*] $thunk:ty = $value:ty) => {
        impl<$($generics)*> $crate::types::term::Thunk for $thunk {
            type Value = $value;
        }
    };
}

term!([] HNil, IsZero = super::True);
term!([H: Term, T: Term] HCons<H, T>, Head = H, Tail = T);
term!([A: Term, B: Term] (A, B), Head = A, Tail = B);
term!([A: Term, B: Term, C: Term] (A, B, C), Head = A, Tail = HCons<B, HCons<C, HNil>>);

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
