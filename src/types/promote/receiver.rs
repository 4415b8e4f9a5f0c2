//! Confirming that a method call finds the method that the macro took it for.
//!
//! For `x.name()` Rust tries the type of `x`, then what that points to, and so on. At each such
//! *step* T it looks for a method that takes T, then `&T`, then `&mut T`. A user's method wins if
//! it comes earlier in that order than the standard one. [`Search`] follows the same order to the
//! standard method, and names each type on the way; the witness then calls `name` on each of those,
//! with a *guard* trait in scope that answers if nothing else does.

use super::confirm::{Blocked, Clear, any};
use alloc::{boxed::Box, rc::Rc, string::String, vec::Vec};
use core::marker::PhantomData;
use core::ops::Deref;

/// A family of types that have a method. `Scope` says which traits are in scope.
pub trait Owns<T: ?Sized, Scope> {}

/// A method whose `self` may have the type `T`.
pub trait Receives<T> {}

/// A method of a family that takes `self`.
pub struct ByValue<Family, Scope>(pub Family, pub Scope);
/// One that takes `&self`.
pub struct ByRef<Family, Scope>(pub Family, pub Scope);
/// One that takes `&mut self`.
pub struct ByMut<Family, Scope>(pub Family, pub Scope);

impl<F: Owns<T, S>, S, T> Receives<T> for ByValue<F, S> {}
impl<F: Owns<T, S>, S, T: ?Sized> Receives<&T> for ByRef<F, S> {}
impl<F: Owns<T, S>, S, T: ?Sized> Receives<&mut T> for ByMut<F, S> {}

/// The types that promoted code sees through, each with the next step.
pub trait Pointer {
    type Target: ?Sized;
}

macro_rules! pointers {
    ($([$($generics:tt)*] $pointer:ty => $target:ty;)+) => {$(
        impl<$($generics)*> Pointer for $pointer {
            type Target = $target;
        }
    )+};
}

pointers! {
    [T: ?Sized] &T => T;
    [T: ?Sized] &mut T => T;
    [T: ?Sized] Box<T> => T;
    [T: ?Sized] Rc<T> => T;
    [] String => str;
    [T] Vec<T> => [T];
    [T, const N: usize] [T; N] => [T];
}

/// The search for the method `M`, at the step `T`. `Nobody` is a type that no user's method takes.
/// Of the impls of `__step` below, the compiler takes the first that applies, by dereferencing.
pub struct Search<M, Nobody, T: ?Sized, const TRY: u8>(PhantomData<(M, Nobody, T)>);

/// The search has ended. A method that takes `First` or `Second` comes earlier in the last step.
pub struct Found<Nobody, First, Second, Verdict>(PhantomData<(Nobody, First, Second, Verdict)>);

/// Starts at the receiver's own type.
pub fn search<M, Nobody, T: ?Sized>(_: M, _: Nobody, _: PhantomData<T>) -> Search<M, Nobody, T, 0> {
    any()
}

macro_rules! tries {
    ($($try:literal $next:literal),+) => {$(
        impl<M, N, T: ?Sized> Deref for Search<M, N, T, $try> {
            type Target = Search<M, N, T, $next>;
            fn deref(&self) -> &Self::Target {
                any()
            }
        }
    )+};
}
tries!(0 1, 1 2, 2 3, 3 4);

/// Each step gives the type that it passed over, or `N`, and the rest of the search.
macro_rules! steps {
    ($([$($generics:tt)*] $at:ty, $try:literal => $passed:ty, $rest:ty;)+) => {$(
        impl<'a, $($generics)*, N> Search<M, N, $at, $try> {
            pub fn __step(&'a self) -> ($passed, $rest) {
                any()
            }
        }
    )+};
}

steps! {
    [M: Receives<T>, T] T, 0 => N, Found<N, N, N, Clear>;
    [M: Receives<&'a T>, T: 'a] T, 1 => N, Found<N, T, N, Clear>;
    [M: Receives<&'a [T]>, T: 'a] [T], 1 => N, Found<N, N, N, Clear>;
    [M: Receives<&'a str>] str, 1 => N, Found<N, N, N, Clear>;
    [M: Receives<&'a mut T>, T: 'a] T, 2 => N, Found<N, T, &'a T, Clear>;
    [M: Receives<&'a mut [T]>, T: 'a] [T], 2 => N, Found<N, N, &'a [T], Clear>;
    [M: Receives<&'a mut str>] str, 2 => N, Found<N, N, &'a str, Clear>;
    [M, T: Pointer] T, 3 => T, Search<M, N, T::Target, 0>;
    [M, T: ?Sized] T, 4 => N, Found<N, N, N, Blocked>;
}

impl<M, N, T: ?Sized> Search<M, N, T, 0> {
    /// A search that is cut short has not found it.
    pub fn __end(self) -> (N, N, Blocked) {
        any()
    }
}

impl<N, First, Second, Verdict> Found<N, First, Second, Verdict> {
    pub fn __step(self) -> (N, Self) {
        any()
    }

    pub fn __end(self) -> (First, Second, Verdict) {
        any()
    }
}

/// The guards of a method, in a module of their own. `After` is last in its step, so that any other
/// method of the step wins over it. The other trait is first, and so makes such a method ambiguous:
/// the compiler then prints its name.
#[doc(hidden)]
#[macro_export]
macro_rules! __guards {
    ($module:ident, $method:ident($($argument:ty),*)) => {
        mod $module {
            pub struct Nobody;

            impl Nobody {
                pub fn $method(self $(, _: $argument)*) -> $crate::__private::promote::Clear {
                    $crate::__private::promote::Clear
                }
            }

            $crate::__guards!(@trait After, $method($($argument),*));
            impl<T: ?Sized> After for &mut T {}

            $crate::__guards!(@trait CannotPromoteAMethodOfAnotherTrait, $method($($argument),*));
            impl<T> CannotPromoteAMethodOfAnotherTrait for T {}
        }
    };
    (@trait $name:ident, $method:ident($($argument:ty),*)) => {
        pub trait $name: Sized {
            fn $method(self $(, _: $argument)*) -> $crate::__private::promote::Clear {
                $crate::__private::promote::Clear
            }
        }
    };
}
