//! Which types really have each method that promoted code may call. The macro's definitions of the
//! methods stand in `impl`s of the same names as the families here.

use super::confirm::any;
use super::receiver::Owns;
use crate::values::{self, Integer, Result};
use alloc::collections::{BTreeMap, BTreeSet, VecDeque, btree_map};
use alloc::{boxed::Box, rc::Rc, string::String, vec::Vec};
use core::marker::PhantomData;
use core::num::Wrapping;
use core::ops::{Range, RangeInclusive};
use num_traits as num;

/// Declares each family, and then gives its members.
macro_rules! families {
    ($($family:ident { $([$($generics:tt)*] $member:ty $(, $scope:ty)?;)* })+) => {$(
        pub struct $family;
        $(impl<$($generics)*> Owns<$member, $crate::__or_else!($($scope)?; ())> for $family {})*
    )+};
}

macro_rules! primitives {
    ($([$($generics:tt)*] $scope:ty: $family:ident has $words:tt;)+) => {
        $(primitives!(@each [$($generics)*] $scope, $family, $words);)+
    };
    (@each $generics:tt $scope:ty, $family:ident, unsigned) => {
        primitives!(@each $generics $scope, $family, [u8 u16 u32 u64 u128 usize]);
    };
    (@each $generics:tt $scope:ty, $family:ident, signed) => {
        primitives!(@each $generics $scope, $family, [i8 i16 i32 i64 i128 isize]);
    };
    (@each $generics:tt $scope:ty, $family:ident, [$($word:ty)+]) => {
        $(primitives!(@one $generics $scope, $family, $word);)+
    };
    (@one [$($generics:tt)*] $scope:ty, $family:ident, $word:ty) => {
        impl<$($generics)*> Owns<$word, $scope> for $family {}
    };
}

// The standard library's, and the inherent methods of ours.
families! {
    Everything { [T] T; }
    Clone { [T: core::clone::Clone] T; }
    ToOwned { [T: alloc::borrow::ToOwned + ?Sized] T; }
    AsRef { [T: Lends + ?Sized] T; [T] core::option::Option<T>; [T, E] core::result::Result<T, E>; }
    PartialEq { [T: core::cmp::PartialEq + ?Sized] T; }
    PartialOrd { [T: core::cmp::PartialOrd + ?Sized] T; }
    Ord { [T: core::cmp::Ord + ?Sized] T; }
    IntoIterator { [T: core::iter::IntoIterator] T; }
    Iterator { [T: core::iter::Iterator] T; }
    ExactSizeIterator { [T: core::iter::ExactSizeIterator] T; }
    Word {}
    Unsigned {}
    Signed {}
    Bool { [] bool; }
    Ordering { [] core::cmp::Ordering; }
    Option { [T] core::option::Option<T>; }
    OptionOfRef { ['a, T] core::option::Option<&'a T>; ['a, T] core::option::Option<&'a mut T>; }
    OptionOfOutcome { [T, E] core::option::Option<core::result::Result<T, E>>; }
    Outcome { [T, E] core::result::Result<T, E>; }
    Ranges { [T: core::cmp::PartialOrd] Range<T>; [T: core::cmp::PartialOrd] RangeInclusive<T>; }
    Slice { [T] [T]; }
    Vector { [T] Vec<T>; }
    VectorOrSlice { [T] Vec<T>; [T] [T]; }
    VectorOrArray { [T] Vec<T>; [T, const N: usize] [T; N]; }
    Array { [T, const N: usize] [T; N]; }
    Default { [T: core::default::Default] T; }
    ToString { [T: alloc::string::ToString + ?Sized] T; }
    DoubleEnded { [T: DoubleEndedIterator] T; }
    Peekable { [T: core::iter::Iterator] core::iter::Peekable<T>; }
    Chars { ['a] core::str::Chars<'a>; }
    Letter { [] char; }
    Byte { [] u8; }
    Str { [] str; }
    OwnedText { [] String; }
    AnyText { [] String; [] str; }
    ByteSlice { [] [u8]; }
    Deque { [T] VecDeque<T>; }
    Map { [K, V] BTreeMap<K, V>; }
    Set { [K] BTreeSet<K>; }
    Ordered { [K, V] BTreeMap<K, V>; [K] BTreeSet<K>; }
    Entry { ['a, K, V] btree_map::Entry<'a, K, V>; }
    Cube { [C: Copy] values::Cube<C>; }
    Whole { [] Integer; }
    Rational { [] values::Rational; }
}

#[cfg(feature = "std")]
const _: () = {
    use std::collections::{HashMap, HashSet, hash_map};
    impl<K, V> Owns<HashMap<K, V>, ()> for Map {}
    impl<K> Owns<HashSet<K>, ()> for Set {}
    impl<K, V> Owns<hash_map::Entry<'_, K, V>, ()> for Entry {}
};

/// What `as_ref` only sees through.
pub trait Lends {}

impl<T: ?Sized> Lends for Box<T> {}
impl<T: ?Sized> Lends for Rc<T> {}
impl Lends for String {}
impl Lends for str {}
impl<T> Lends for Vec<T> {}
impl<T> Lends for [T] {}
impl<T, const N: usize> Lends for [T; N] {}
impl<T: Lends + ?Sized> Lends for &T {}
impl<T: Lends + ?Sized> Lends for &mut T {}

/// The family of one of the user's own methods.
pub struct Exactly<T: ?Sized>(pub PhantomData<T>);

impl<T: ?Sized> Owns<T, ()> for Exactly<T> {}

// A trait that is not in the prelude has its methods only where it is in scope. The scope of these
// families is a pair: whether tyalg's trait is there, and whether that of num-traits is. In the
// last three a method takes `self` for some types and `&self` for others.
families! {
    AbelianGroup { [T: values::AbelianGroup, A: Present, B] T, (A, B); }
    Rng { [T: values::Rng, A: Present, B] T, (A, B); }
    Ring { [T: values::Ring, A: Present, B] T, (A, B); }
    EuclideanDomain { [T: values::EuclideanDomain, A: Present, B] T, (A, B); }
    Zero {
        [T: values::AbelianGroup, A: Present, B] T, (A, B);
        [T: num::Zero, B: Present] T, (Absent, B);
    }
    One {
        [T: values::Ring, A: Present, B] T, (A, B);
        [T: num::One, B: Present] T, (Absent, B);
    }
    Pow { ['a, T: values::Ring, A: Present, B] &'a T, (A, B); }
    Abs {
        ['a, A] &'a Integer, (A, Absent);
        ['a, T: num::Signed, A, B: Present] &'a T, (A, B);
    }
    Sign { ['a, T: num::Signed, A, B: Present] &'a T, (A, B); }
}

primitives! {
    [] (): Word has unsigned;
    [] (): Word has signed;
    [] (): Unsigned has unsigned;
    [] (): Signed has signed;
    [A: Present, B: Present] (A, B): Zero has unsigned;
    [A: Present, B: Present] (A, B): One has unsigned;
    [S] S: Pow has unsigned;
    [S] S: Pow has signed;
    [S] S: Abs has signed;
    [S] S: Sign has signed;
}

/// The result of a method of a trait that is in scope.
pub trait Present {}

impl Present for Token {}
impl Present for Integer {}
impl Present for bool {}
impl Present for Foreign {}

/// The result of a method of [`Fallback`].
pub struct Absent;

/// Answers for the traits that are not in scope: it takes `&mut`, and so is tried after them.
#[expect(clippy::wrong_self_convention, reason = "the names are those of other traits")]
pub trait Fallback: Sized {
    fn negate(self) -> Absent {
        Absent
    }
    fn times(self, _: &Token) -> Absent {
        Absent
    }
    fn conjugate(self) -> Absent {
        Absent
    }
    fn size(self) -> Absent {
        Absent
    }
    fn is_zero(self) -> Absent {
        Absent
    }
    fn is_one(self) -> Absent {
        Absent
    }
    fn abs_sub(self, _: &Foreign) -> Absent {
        Absent
    }
}

impl Fallback for &mut Token {}
impl Fallback for &mut Foreign {}

/// A type that has the traits of num-traits, and no method of its own by their names.
pub type Foreign = Wrapping<i8>;

/// The scope of a family, found by calling a method of each of its traits. After `bounded`, the
/// receiver is a type parameter, whose bounds are always in scope.
#[doc(hidden)]
#[macro_export]
macro_rules! __scope {
    (bounded $family:ident) => { (true, true) };
    (AbelianGroup) => { $crate::__scope!(negate(), is_zero()) };
    (Zero) => { $crate::__scope!(negate(), is_zero()) };
    (Rng) => { $crate::__scope!(times(&$crate::__private::promote::owners::Token), is_zero()) };
    (Ring) => { $crate::__scope!(conjugate(), is_one()) };
    (One) => { $crate::__scope!(conjugate(), is_one()) };
    (Pow) => { $crate::__scope!(conjugate(), is_one()) };
    (EuclideanDomain) => { $crate::__scope!(size(), is_zero()) };
    (Abs) => { $crate::__scope!(negate(), abs_sub(&::core::num::Wrapping(0))) };
    (Sign) => { $crate::__scope!(Abs) };
    ($ours:ident $arguments:tt, $theirs:ident $others:tt) => {{
        use $crate::__private::promote::{any, owners, owners::Fallback as _};
        (any::<owners::Token>().$ours $arguments, any::<owners::Foreign>().$theirs $others)
    }};
}

/// A ring that has our traits and as few others as can be, so that no user's trait applies to it.
#[derive(Clone, Debug, PartialEq)]
pub struct Token;

impl values::AbelianGroup for Token {
    fn zero() -> Self {
        any()
    }
    fn plus(&self, _: &Self) -> Self {
        any()
    }
    fn negate(&self) -> Self {
        any()
    }
}

impl values::Rng for Token {
    fn times(&self, _: &Self) -> Self {
        any()
    }
}

impl values::Ring for Token {
    fn one() -> Self {
        any()
    }
    fn inverse(&self) -> Result<Self> {
        any()
    }
}

const _: () = {
    use core::option::Option;
    crate::impl_field!(Token);
};
