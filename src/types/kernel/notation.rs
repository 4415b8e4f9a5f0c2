//! The notation in which the algorithms are written: `define!` for functions, and `action!` for
//! those that are passed to others.

use super::term::Term;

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
        pub struct $call<const STAGE: u8, Known>(core::marker::PhantomData<Known>);
        define!(@sort [$(#[$doc])* $(pub $(($scope))?)? $name $($p)+] $call [] [] [$($p [$($bound)?])+]
            $(if $condition, $yes, $no)? $(match $list, $empty, $head, $tail, $more)? $(just $body)?);
    )+};

    // Parameters with a bound of their own go into the struct, and terms are passed to its code.
    (@sort $alias:tt $call:ident $known:tt [$($term:ident)*] [$p:ident [] $($todo:tt)*] $($body:tt)+) => {
        define!(@sort $alias $call $known [$($term)* $p] [$($todo)*] $($body)+);
    };
    (@sort $alias:tt $call:ident [$($known:tt)*] $terms:tt [$p:ident [$bound:path] $($todo:tt)*] $($body:tt)+) => {
        define!(@sort $alias $call [$($known)* $p: $bound,] $terms [$($todo)*] $($body)+);
    };
    (@sort $alias:tt $call:ident $known:tt [$($t:ident)*] [] match $list:ty, $empty:ty, $head:ident, $tail:ident, $more:ty) => {
        with_arity!([$($t)* $head $tail] define!(@fork $alias $call $known [$($t)* $head $tail]
            [$($t,)* $crate::types::kernel::term::Head<$list>, $crate::types::kernel::term::Tail<$list>] $list, $more, $empty));
    };
    (@sort $alias:tt $call:ident $known:tt [$($t:ident)*] [] if $($parts:ty),+) => {
        with_arity!([$($t)*] define!(@fork $alias $call $known [$($t)*] [$($t),*] $($parts),+));
    };
    (@sort $alias:tt $call:ident $known:tt $terms:tt [] just $body:ty) => {
        with_arity!($terms define!(@just $alias $call $known $terms $body));
    };

    // The compiler checks generic code by expanding it until it is stuck, which takes exponential
    // time unless each call waits for an argument.
    (@just [$(#[$doc:meta])* $vis:vis $name:ident $($p:ident)+] $call:ident [$($k:ident: $bound:path,)*] [$($t:ident)*]
     $body:ty, $code:ident $fork:ident $pick:ident $enter:ident) => {
        $(#[$doc])* $vis type $name<$($p),+> = <
            <$crate::types::kernel::step::GateOf<define!(@last $($p)+)> as $crate::types::kernel::step::Enters>::$enter<$call<0, ($($k,)*)>>
            as $crate::types::kernel::step::$code>::Run<$crate::types::kernel::step::Start, $($t),*>;
        define!(@code $call 0 [$($k: $bound,)*] [$($t)*] $code $body);
    };
    (@fork [$(#[$doc:meta])* $vis:vis $name:ident $($p:ident)+] $call:ident [$($k:ident: $bound:path,)*] [$($t:ident)*] [$($argument:ty),*]
     $condition:ty, $yes:ty, $no:ty, $code:ident $fork:ident $pick:ident $enter:ident) => {
        $(#[$doc])* $vis type $name<$($p),+> = <
            <$call<0, ($($k,)*)> as $crate::types::kernel::step::$fork>::Branch<$($argument),*>
            as $crate::types::kernel::step::$code>::Run<$crate::types::kernel::step::Start, $($argument),*>;
        impl<$($k: $bound),*> $crate::types::kernel::step::$fork for $call<0, ($($k,)*)> {
            type Branch<$($t: $crate::types::kernel::term::Term),*> =
                <$crate::types::kernel::term::Vanishes<$condition> as $crate::types::kernel::step::Picks>::$pick<$call<2, ($($k,)*)>, $call<1, ($($k,)*)>>;
        }
        define!(@code $call 1 [$($k: $bound,)*] [$($t)*] $code $yes);
        define!(@code $call 2 [$($k: $bound,)*] [$($t)*] $code $no);
    };

    (@last $p:ident) => { $p };
    (@last $p:ident $($rest:ident)+) => { define!(@last $($rest)+) };
    (@code $call:ident $stage:tt [$($k:ident: $bound:path,)*] [$($t:ident)*] $code:ident $value:ty) => {
        impl<$($k: $bound),*> $crate::types::kernel::step::$code for $call<$stage, ($($k,)*)> {
            type Run<Open: $crate::types::kernel::step::Gate, $($t: $crate::types::kernel::term::Term),*> = $value;
        }
    };
}

/// Calls a macro, with the names that suit so many terms after its arguments.
#[rustfmt::skip]
macro_rules! with_arity {
    ([] $call:ident!($($in:tt)+)) => { $call!($($in)+, Code0 Fork0 Pick0 Enter0); };
    ([$a:tt] $call:ident!($($in:tt)+)) => { $call!($($in)+, Code1 Fork1 Pick1 Enter1); };
    ([$a:tt $b:tt] $call:ident!($($in:tt)+)) => { $call!($($in)+, Code2 Fork2 Pick2 Enter2); };
    ([$a:tt $b:tt $c:tt] $call:ident!($($in:tt)+)) => { $call!($($in)+, Code3 Fork3 Pick3 Enter3); };
    ([$a:tt $b:tt $c:tt $d:tt] $call:ident!($($in:tt)+)) => { $call!($($in)+, Code4 Fork4 Pick4 Enter4); };
    ([$a:tt $b:tt $c:tt $d:tt $e:tt] $call:ident!($($in:tt)+)) => { $call!($($in)+, Code5 Fork5 Pick5 Enter5); };
    ([$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt] $call:ident!($($in:tt)+)) => { $call!($($in)+, Code6 Fork6 Pick6 Enter6); };
    ([$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt] $call:ident!($($in:tt)+)) => { $call!($($in)+, Code7 Fork7 Pick7 Enter7); };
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
