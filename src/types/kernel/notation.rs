//! The notation in which the algorithms are written: `define!` for functions, and `action!` for
//! those that are passed to others.

use super::term::{Term, Thunk};

/// A call that has yet to choose between its two branches.
pub trait Call {
    /// The branch that applies.
    type Branch: Thunk;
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
        #[doc(hidden)]
        pub struct $call<const STAGE: u8, Arguments>(core::marker::PhantomData<Arguments>);
        define!(@bounds [$(#[$doc])* $(pub $(($scope))?)? $name] $call [$($p)+] [] [$($p [$($bound)?])+]
            $(if $condition, $yes, $no)? $(match $list, $empty, $head, $tail, $more)? $(just $body)?);
    )+};

    // Gives each parameter its own bound, or `Term`.
    (@bounds $alias:tt $call:ident $ps:tt [$($done:tt)*] [$p:ident [] $($todo:tt)*] $($body:tt)+) => {
        define!(@bounds $alias $call $ps [$($done)* $p: $crate::types::kernel::term::Term,] [$($todo)*] $($body)+);
    };
    (@bounds $alias:tt $call:ident $ps:tt [$($done:tt)*] [$p:ident [$bound:path] $($todo:tt)*] $($body:tt)+) => {
        define!(@bounds $alias $call $ps [$($done)* $p: $bound,] [$($todo)*] $($body)+);
    };

    (@bounds [$(#[$doc:meta])* $vis:vis $name:ident] $call:ident [$($p:ident)+] [$($generics:tt)*] []
     just $body:ty) => {
        $(#[$doc])* $vis type $name<$($p),+> = $crate::types::kernel::term::Force<
            <define!(@last $($p)+) as $crate::types::kernel::term::Term>::Await<$call<0, ($($p,)+)>>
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
            $call<1, ($($p,)+ $crate::types::kernel::term::Head<$list>, $crate::types::kernel::term::Tail<$list>)>,
            $call<2, ($($p,)+)>);
        define!(@thunk [$($generics)* $head: $crate::types::kernel::term::Term, $tail: $crate::types::kernel::term::Term]
            $call<1, ($($p,)+ $head, $tail)> = $more);
        define!(@thunk [$($generics)*] $call<2, ($($p,)+)> = $empty);
    };

    (@call [$(#[$doc:meta])* $vis:vis $name:ident] $call:ident [$($p:ident)+] [$($generics:tt)*]
     $condition:ty, $yes:ty, $no:ty) => {
        $(#[$doc])* $vis type $name<$($p),+> =
            $crate::types::kernel::term::Force<<$call<0, ($($p,)+)> as $crate::types::kernel::notation::Call>::Branch>;
        impl<$($generics)*> $crate::types::kernel::notation::Call for $call<0, ($($p,)+)> {
            type Branch = <$crate::types::kernel::term::Vanishes<$condition> as $crate::types::Bool>::Pick<$no, $yes>;
        }
    };
    (@last $p:ident) => { $p };
    (@last $p:ident $($rest:ident)+) => { define!(@last $($rest)+) };
    (@thunk [$($generics:tt)*] $thunk:ty = $value:ty) => {
        impl<$($generics)*> $crate::types::kernel::term::Thunk for $thunk {
            type Value = $value;
        }
    };
}

/// A total function, to pass to [`Each`].
pub trait Action {
    /// The result for `X`.
    type On<X: Term>: Term;
}

/// Defines actions: `Name<captured parameters> = |X| body;`.
macro_rules! action {
    ($($(#[$doc:meta])* $name:ident $(<$($p:ident: $bound:path),+>)? = |$x:ident| $body:ty;)+) => {$(
        $(#[$doc])*
        pub struct $name $(<$($p),+>($($p),+))?;

        impl $(<$($p: $bound),+>)? $crate::types::kernel::notation::Action for $name $(<$($p),+>)? {
            type On<$x: $crate::types::kernel::term::Term> = $body;
        }
    )+};
}
