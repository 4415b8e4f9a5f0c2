//! Structures, which say how to compute, and their elements, which are what is computed with.

use super::logic::{Bool, False};
use super::numeral::school::Digits;
use super::numeral::tables::Digit;
use super::order::{Comparable, Is, Order};
use super::pending::Pending;
use super::results::Results;
use super::term::{Head, Tail, Term, Thunk};

/// A number system: [`Naturals`](crate::types::Naturals), [`Peanos`](crate::types::Peanos), or a ring.
/// Constructions such as `Polynomials<R>` take one as their base.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a ring",
    note = "rings have plural names: `Integers`, `Rationals`, `Modulo<N>`, `Polynomials<R>`, …"
)]
pub trait Structure: Order + Sized {
    /// What the rules that treat matrices apart are implemented for: `Scalar<Self>`, or else
    /// `Self`. A blanket impl for scalars would hide the matrices' own messages.
    #[doc(hidden)]
    type Family;
    #[doc(hidden)]
    type Zero: Term;
    #[doc(hidden)]
    type One: Term;
    #[doc(hidden)]
    type Add<A: Term, B: Term>: Term;
    /// Among naturals, for A ≥ B only.
    #[doc(hidden)]
    type Sub<A: Term, B: Term>: Term;
    #[doc(hidden)]
    type Mul<A: Term, B: Term>: Term;
    #[doc(hidden)]
    type Conjugate<A: Term>: Term;
    /// `Just` the inverse, or `Nothing`; where `DecidesUnits` only.
    #[doc(hidden)]
    type Invert<A: Term>: Term;
    /// (quotient, remainder); for B ≠ 0 and where `IsEuclidean` only.
    #[doc(hidden)]
    type DivRem<A: Term, B: Term>: Term;
    /// The unit that takes A ≠ 0 to its canonical associate: positive, monic or 1.
    #[doc(hidden)]
    type Normalizer<A: Term>: Term;
    #[doc(hidden)]
    type Gcd<A: Term, B: Term>: Term;
    /// The image of a whole number.
    #[doc(hidden)]
    type Whole<Z: Term>: Term;
    /// The ring that this one is built on, and how many constructions deep it is.
    #[doc(hidden)]
    type Base: Structure;
    #[doc(hidden)]
    type Height: Term;
    /// The ring of that height among this one and those under it.
    #[doc(hidden)]
    type Ancestor<Height: Term>;
    /// The image of an element of the base.
    #[doc(hidden)]
    type Embed<A: Term>: Term;
    /// A term that is known to be an element, with that knowledge in its bounds.
    #[doc(hidden)]
    type Cast<A: Term>: Element<Ring = Self>;
    #[doc(hidden)]
    type IsRing: Bool;
    /// False for matrices that are not square.
    #[doc(hidden)]
    type HasOne: Bool;
    #[doc(hidden)]
    type IsCommutative: Bool;
    #[doc(hidden)]
    type DecidesUnits: Bool;
    #[doc(hidden)]
    type IsDomain: Bool;
    #[doc(hidden)]
    type IsEuclidean: Bool;
    #[doc(hidden)]
    type IsField: Bool;
    /// Whether an element is the pair of a numerator and a denominator from the base.
    #[doc(hidden)]
    type IsFractions: Bool;
    #[doc(hidden)]
    type __Results: Results<Self>;
}

/// A structure other than matrices, so that any two of its elements add and multiply.
pub trait Scalars: Structure<Family = Scalar<Self>> {}

/// The family of a structure other than matrices.
pub struct Scalar<R>(R);

/// The kind of every number, polynomial and matrix. Elements are zero-sized values too, made
/// by `Default`, and the ordinary operators compute with their types.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number, a polynomial or a matrix",
    note = "write numbers as `nat!(3)`, `int!(-3)`, `ratio!(3/4)` or `peano!(3)`"
)]
pub trait Element:
    Comparable<Kind = Is<<Self as Element>::Ring>> + Copy + Default + Ord + core::hash::Hash
{
    /// The structure that this is an element of.
    type Ring: Structure;
    /// The result of a computation in `R`. While `Self` is generic it stays unevaluated.
    #[doc(hidden)]
    type Within<R: Structure, T: Thunk>: Element<Ring = R> + Pending;
    // The same among naturals: see `Numerals`.
    #[doc(hidden)]
    type __Nat<T: Thunk>: Digits + Pending;
    #[doc(hidden)]
    type __Sum<B: Element>: Digits + Pending;
    #[doc(hidden)]
    type __Prod<B: Element>: Digits + Pending;
    /// A + Self, where only A is known.
    #[doc(hidden)]
    type __SumAfter<A: Digit>: Digits + Pending;
    /// Likewise for A = 10·H + D, and so not zero.
    #[doc(hidden)]
    type __SumAfterTens<H: Digits, D: Digit>: Digits<IsZero = False> + Pending;
    /// A · Self, where only A is known.
    #[doc(hidden)]
    type __ProdAfter<A: Digits>: Digits + Pending;
}

/// The structure that `A` is an element of.
pub type RingOf<A> = <A as Element>::Ring;
/// The zero of the structure `R`.
pub type ZeroOf<R> = Cast<R, <R as Structure>::Zero>;
/// The one of the structure `R`.
pub type OneOf<R> = Cast<R, <R as Structure>::One>;

pub type Family<A> = <RingOf<A> as Structure>::Family;
pub type Base<R> = <R as Structure>::Base;
/// A term that is known to be an element of `R`.
pub type Cast<R, A> = <R as Structure>::Cast<A>;
pub type Add<R, A, B> = <R as Structure>::Add<A, B>;
pub type Sub<R, A, B> = <R as Structure>::Sub<A, B>;
pub type Neg<R, A> = Sub<R, <R as Structure>::Zero, A>;
pub type Mul<R, A, B> = <R as Structure>::Mul<A, B>;
pub type Div<R, A, B> = Head<<R as Structure>::DivRem<A, B>>;
pub type Mod<R, A, B> = Tail<<R as Structure>::DivRem<A, B>>;
/// The inverse of what is known to be a unit.
pub type Reciprocal<R, A> = Head<<R as Structure>::Invert<A>>;

/// Makes a type an [`Element`].
#[doc(hidden)]
#[macro_export]
macro_rules! __element {
    ([$($generics:tt)*] $type:ty: $ring:ty $(, Sum = $sum:ty, Prod = $prod:ty)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::types::Element for $type {
            type Ring = $ring;
            type Within<In: $crate::types::Structure, Call: $crate::__private::Thunk> = In::Cast<Call::Value>;
            type __Nat<Call: $crate::__private::Thunk> = $crate::__private::Magnitude<Call::Value>;
            type __Sum<Right: $crate::types::Element> = $crate::__or_else!($($sum)?; $crate::types::forms::D0);
            type __Prod<Right: $crate::types::Element> = $crate::__or_else!($($prod)?; $crate::types::forms::D0);
            type __SumAfter<Left: $crate::__private::Digit> = $crate::__private::NatAdd<Left, Self>;
            type __SumAfterTens<Tens: $crate::__private::Digits, Units: $crate::__private::Digit> =
                $crate::__private::NatAdd<$crate::types::forms::Dec<Tens, Units>, Self>;
            type __ProdAfter<Left: $crate::__private::Digits> = $crate::__private::NatMul<Left, Self>;
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::types::Comparable for $type {
            type Kind = $crate::__private::Is<$ring>;
        }
    };
}

macro_rules! element {
    ($($tokens:tt)+) => { $crate::__element!($($tokens)+); };
}
