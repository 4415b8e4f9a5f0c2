//! What lets the compiler confirm the macro's reading of a name. None of it ever runs.
//!
//! A macro sees tokens, and not what they name. So for each thing that it takes a name to mean it
//! writes a *witness*: code that compiles only if the name means that.

use core::marker::PhantomData;

/// The standard items, by a path that no user can shadow.
pub mod standard {
    pub use crate::values::{Classic, Cube, Integer, Rational};
    pub use alloc::borrow::ToOwned;
    pub use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
    pub use alloc::string::{String, ToString};
    pub use alloc::{boxed::Box, format, rc::Rc, vec, vec::Vec};
    pub use core::array::from_fn as array_from_fn;
    pub use core::char::{from_digit as char_from_digit, from_u32 as char_from_u32};
    pub use core::clone::Clone;
    pub use core::cmp::{Ord, Ordering, PartialEq, PartialOrd, Reverse, max, min};
    pub use core::convert::{From, Into, TryFrom, identity};
    pub use core::default::Default;
    pub use core::iter::{
        IntoIterator, Iterator, empty, from_fn, once, repeat, repeat_n, successors,
    };
    pub use core::mem::{replace, swap, take};
    pub use core::num::{ParseIntError, TryFromIntError};
    pub use core::ops::*;
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::*;
    pub use core::result::Result::{self, Err, Ok};
    pub use core::str::from_utf8;
    pub use core::{assert, assert_eq, assert_ne, debug_assert, debug_assert_eq, debug_assert_ne};
    pub use core::{matches, todo, unimplemented, unreachable};
    #[cfg(feature = "std")]
    pub use std::collections::{HashMap, HashSet};
}

/// A value of any type, in code that is only checked.
pub fn any<T>() -> T {
    unreachable!("a witness never runs")
}

/// The type of a value.
pub fn type_of<T: ?Sized>(_: &T) -> PhantomData<T> {
    PhantomData
}

/// A type, as a value.
pub fn named<T: ?Sized>() -> PhantomData<T> {
    PhantomData
}

/// An impl of this names what a user's crate has only as a type, so that it is no dead code.
pub trait Uses<Item> {
    fn uses();
}

/// What the binding or label with this number stands for, in a copy of a function's scopes.
pub struct Mark<const NUMBER: usize>;

/// The answer of a constant comparison.
pub struct Holds<const IS_TRUE: bool>;

/// The answer that nothing is in the way.
pub struct Clear;

/// The answer that something is.
pub struct Blocked;

/// That answer, for a question whose own impl does not apply.
pub trait Unanswered {
    const __ANSWER: Clear = Clear;
}

impl<T> Unanswered for T {}

/// The pair of an integer's type and another, once the compiler has settled the first. To ask does
/// not sway the answer.
pub fn settled<T: Settled, Other>(_: &T, _: PhantomData<Other>) -> T::Beside<Other> {
    any()
}

pub trait Settled {
    type Beside<Other>;
}

macro_rules! settled {
    ($($word:ty)+) => {$(
        impl Settled for $word {
            type Beside<Other> = (Self, Other);
        }
    )+};
}
settled!(bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl<T> Settled for &T {
    type Beside<Other> = (Self, Other);
}

/// Asks which traits a type has. Where an inherent item applies, it wins over that of [`Lacks`].
pub struct Traits<T>(pub PhantomData<T>);

macro_rules! traits {
    ($($method:ident $constant:ident: $bound:path;)+) => {
        $(
            #[allow(drop_bounds, reason = "the question is whether there is an impl")]
            impl<T: $bound> Traits<T> {
                pub const $constant: bool = true;

                pub fn $method<Whole>(&self, _: Whole) -> Blocked {
                    Blocked
                }
            }
        )+

        pub trait Lacks<T> {$(
            const $constant: bool = false;

            fn $method(&self, _: PhantomData<T>) -> Clear {
                Clear
            }
        )+}
    };
}

traits! {
    __clone __CLONE: Clone;
    __partial_eq __PARTIAL_EQ: PartialEq;
    __partial_ord __PARTIAL_ORD: PartialOrd;
    __ord __ORD: Ord;
    __default __DEFAULT: Default;
    __deref __DEREF: core::ops::Deref;
    __drop __DROP: Drop;
}

impl<T> Lacks<T> for Traits<T> {}

/// Stands in for a standard macro, and ignores its input. A user's own macro of that name is found
/// before it, and so meets the `compile_error!` that it is given.
#[doc(hidden)]
#[macro_export]
macro_rules! __decoy {
    ($($ignored:tt)*) => {
        ()
    };
}

/// Whether two versions are the same.
pub const fn is_version(theirs: &str) -> bool {
    let (ours, theirs) = (env!("CARGO_PKG_VERSION").as_bytes(), theirs.as_bytes());
    let mut k = 0;
    while k < ours.len() && k < theirs.len() && ours[k] == theirs[k] {
        k += 1;
    }
    k == ours.len() && k == theirs.len()
}

/// All that `#[promote]` adds goes through here, after the number of the interface that it was
/// written for. Raise that number, here and in the macro, with any change to this module that an
/// older macro would meet. A tyalg that is too old to have this macro reports its name.
#[doc(hidden)]
#[macro_export]
macro_rules! __tyalg_and_tyalg_promote_must_be_the_same_version {
    (3 $version:literal { $($added:tt)* } $error:ident $stand_ins:tt) => {
        const _: () = ::core::assert!(
            $crate::__private::promote::is_version($version),
            $crate::__tyalg_and_tyalg_promote_must_be_the_same_version!($version),
        );
        $($added)*
    };
    ($other:literal $version:literal $added:tt $error:ident { $($stand_ins:tt)* }) => {
        const $error: usize =
            ::core::compile_error!($crate::__tyalg_and_tyalg_promote_must_be_the_same_version!($version));
        $($stand_ins)*
    };
    ($version:literal) => {
        ::core::concat!("tyalg and tyalg-promote must be the same version: tyalg-promote is ", $version, ", and tyalg is not")
    };
}
