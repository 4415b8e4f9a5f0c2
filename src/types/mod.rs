//! Algebra in types, computed by trait resolution.
//!
//! Each operation is an alias, such as [`Sum`], that is evaluated wherever the type is used. An
//! alias that is never used is never evaluated. Results are canonical, so equal values are the
//! same type. See one with [`show`], [`Reify`], [`assert_type_eq!`](crate::assert_type_eq) or
//! [`reveal!`](crate::reveal).

// The notation.
#[macro_use]
pub(crate) mod term;
#[macro_use]
mod operation;
#[macro_use]
pub(crate) mod sequence;
#[macro_use]
pub(crate) mod structure;
#[macro_use]
pub(crate) mod reify;
pub(crate) mod assert;
#[macro_use]
pub(crate) mod reveal;

// Logic and lists.
mod fold;
pub mod func;
mod function;
mod list;
pub(crate) mod logic;
pub(crate) mod order;
mod sort;

// Numbers.
#[macro_use]
mod natural;
mod arithmetic;
pub(crate) mod constants;
pub(crate) mod digit;
pub(crate) mod digits;
mod division;
pub(crate) mod literal;
mod number;
mod peano;

// Applications.
mod colour;
mod cube;
mod insanity;

mod sealed {
    pub trait Sealed {}
}

pub use frunk_core::hlist::{HCons, HNil};
pub use typenum::Const;

pub use arithmetic::{
    Conjugate, Diff, DivRem, Gcd, Inverse, IsZero, Lcm, Negate, Pow, Prod, Quot, Rem, Sum, TryDiff,
    TryDivRem, TryInverse,
};
pub use colour::{B, Colour, G, R, W};
pub use constants::{FromConst, ToConst};
pub use cube::{Allowed, AnyCube, Compatible, Cube, Flip, Orientations, Rot, Twist};
pub use fold::{All, Any, Filter, FlatMap, Fold, FoldNat, Map};
pub use function::{Apply, Compose, Func, Partial, Swapped};
pub use insanity::{Puzzle, SolutionClasses, SolutionCount, Solutions};
pub use list::{Concat, Length, List, Nth, Reverse, TryNth, Zip};
pub use logic::{
    And, Bool, Equal, False, Greater, If, IsJust, Just, Less, Maybe, Not, Nothing, Opposite, Or,
    Ordering, Then, True, Unwrap, UnwrapOr, Xor,
};
pub use natural::Naturals;
pub use number::{Nat, Number, PeanoNat};
pub use order::{Comparable, Compare, IsAtLeast, IsAtMost, IsEqual, IsGreater, IsLess};
pub use peano::{Peanos, Succ, Zero};
pub use reify::{Reify, Show, show};
pub use sort::{Contains, Dedup, Sort};
pub use structure::{Element, OneOf, RingOf, Scalars, Structure, ZeroOf};

/// The structs that results are made of, as compiler messages spell them.
///
/// Match on them in your own impls, but build with the literal macros, which give the canonical
/// form. Operations assume it.
pub mod forms {
    pub use super::digit::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
    pub use super::digits::Dec;
}

/// The bound that generic code writes to use an operation that can fail: `Quot<A, B>` needs
/// `A: CanQuot<B>`. They are for bounds only, not for implementing.
pub mod bounds {
    pub use super::arithmetic::{
        CanAdd, CanDivRem, CanGcd, CanLcm, CanMultiply, CanNegate, CanPow, CanQuot, CanRem,
        CanSubtract, CanTryDiff, CanTryDivRem, CanTryInverse,
    };
    pub use super::constants::{HasConst, HasNumeral};
    pub use super::cube::{CanAllow, CanMatch};
    pub use super::fold::CanFold;
    pub use super::list::CanTryNth;
    pub use super::order::{CanCompare, CanEquate};
    pub use super::sort::{CanContain, CanDedup, CanSort};
}
