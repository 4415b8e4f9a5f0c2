//! Structures, which say how to compute, and their elements, which are what is computed with.

use super::digit::{D1, D5};
use super::digits::{Half, High, IsOdd, Low, NatEqual};
use super::logic::Bool;
use super::order::{Comparable, Is, Order};
use super::term::{Head, Loop, Magnitude, Run, Second, Tail, Term, Third, Thunk, Vanishes};

/// A number system: [`Naturals`](super::Naturals), [`Peanos`](super::Peanos), or a ring.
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
pub trait Element: Comparable<Kind = Is<<Self as Element>::Ring>> + Copy + Default {
    /// The structure that this is an element of.
    type Ring: Structure;
    /// The result of a computation in `R`. While `Self` is generic it stays unevaluated.
    #[doc(hidden)]
    type Within<R: Structure, T: Thunk>: Element<Ring = R>;
}

/// The structure that `A` is an element of.
pub type RingOf<A> = <A as Element>::Ring;
/// The zero of the structure `R`.
pub type ZeroOf<R> = Cast<R, <R as Structure>::Zero>;
/// The one of the structure `R`.
pub type OneOf<R> = Cast<R, <R as Structure>::One>;

pub type Family<A> = <RingOf<A> as Structure>::Family;
pub type Base<R> = <R as Structure>::Base;
pub type Cast<R, A> = <R as Structure>::Cast<A>;
pub type Add<R, A, B> = <R as Structure>::Add<A, B>;
pub type Sub<R, A, B> = <R as Structure>::Sub<A, B>;
pub type Neg<R, A> = Sub<R, <R as Structure>::Zero, A>;
pub type Mul<R, A, B> = <R as Structure>::Mul<A, B>;
pub type Div<R, A, B> = Head<<R as Structure>::DivRem<A, B>>;
pub type Mod<R, A, B> = Tail<<R as Structure>::DivRem<A, B>>;
/// The inverse of what is known to be a unit.
pub type Reciprocal<R, A> = Head<<R as Structure>::Invert<A>>;

/// (a, b) ↦ (b, a mod b), until b = 0.
pub struct Euclid<R>(R);

impl<R: Structure> Loop for Euclid<R> {
    type Done<S: Term> = Vanishes<S::Tail>;
    type Next<S: Term> = (S::Tail, Mod<R, S::Head, S::Tail>);
}

/// Euclid's algorithm on rows (r, s, t) with r = s·a + t·b.
pub struct Bezout<R>(R);

impl<R: Structure> Loop for Bezout<R> {
    type Done<S: Term> = Vanishes<Head<S::Tail>>;
    type Next<S: Term> =
        (S::Tail, LessMultiple<R, S::Head, S::Tail, R::DivRem<Head<S::Head>, Head<S::Tail>>>);
}

/// (g, s, t) with g = gcd(A, B) = s·A + t·B.
pub type BezoutOf<R, A, B> = NormalizeRow<
    R,
    Head<
        Run<
            Bezout<R>,
            (
                (A, <R as Structure>::One, <R as Structure>::Zero),
                (B, <R as Structure>::Zero, <R as Structure>::One),
            ),
        >,
    >,
>;

pub type EuclidGcd<R, A, B> = Normalize<R, Head<Run<Euclid<R>, (A, B)>>>;

define! {
    /// The canonical associate of A.
    pub type Normalize<R: Structure, A> as NormalizeCall =
        if Vanishes<A> { A } else { R::Mul<R::Normalizer<A>, A> }

    type LessMultiple<R: Structure, U, V, QR> as LessMultipleCall = {
        (Tail<QR>, R::Sub<Second<U>, R::Mul<Head<QR>, Second<V>>>, R::Sub<Third<U>, R::Mul<Head<QR>, Third<V>>>)
    }

    type NormalizeRow<R: Structure, U> as NormalizeRowCall =
        if Head<U> {
            (Normalize<R, Head<U>>, R::Mul<R::Normalizer<Head<U>>, Second<U>>, R::Mul<R::Normalizer<Head<U>>, Third<U>>)
        } else {
            U
        }

    pub type Square<R: Structure, A> as SquareCall = { R::Mul<A, A> }

    /// A^(10h + d) = ((A^h)⁵)² · A^d
    pub type Power<R: Structure, A, E> as PowerCall =
        if High<Magnitude<E>> {
            R::Mul<
                Square<R, SmallPower<R, Power<R, A, High<Magnitude<E>>>, D5>>,
                SmallPower<R, A, Low<Magnitude<E>>>,
            >
        } else {
            SmallPower<R, A, Magnitude<E>>
        }

    type SmallPower<R: Structure, A, E> as SmallPowerCall =
        if Vanishes<E> { R::One } else { PositivePower<R, A, E> }

    type PositivePower<R: Structure, A, E> as PositivePowerCall =
        if NatEqual<E, D1> { A } else { TimesIf<R, IsOdd<E>, Square<R, PositivePower<R, A, Half<E>>>, A> }

    type TimesIf<R: Structure, C, A, B> as TimesIfCall = if C { R::Mul<A, B> } else { A }
}

action! {
    Conjugating<R: Structure> = |X| R::Conjugate<X>;
}

/// Makes a type an [`Element`], and a zero-sized value with operators.
macro_rules! element {
    ([$($generics:tt)*] $type:ty: $ring:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::types::Element for $type {
            type Ring = $ring;
            type Within<In: $crate::types::Structure, Call: $crate::types::term::Thunk> = In::Cast<Call::Value>;
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::types::order::Comparable for $type {
            type Kind = $crate::types::order::Is<$ring>;
        }
        impl<$($generics)*> core::ops::Neg for $type where for<'a> Self: $crate::types::bounds::CanNegate {
            type Output = $crate::types::Negate<Self>;
            fn neg(self) -> Self::Output { Default::default() }
        }
        impl<$($generics)*> core::fmt::Display for $type where Self: $crate::types::Show {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(&$crate::types::show::<Self>())
            }
        }
        impl<$($generics)*> core::fmt::Debug for $type where Self: $crate::types::Show {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Display::fmt(self, f)
            }
        }
        element!(@operator [$($generics)*] $type, Add add CanAdd);
        element!(@operator [$($generics)*] $type, Sub sub CanSubtract);
        element!(@operator [$($generics)*] $type, Mul mul CanMultiply);
        element!(@operator [$($generics)*] $type, Div div CanQuot);
        element!(@operator [$($generics)*] $type, Rem rem CanRem);
    };
    (@operator [$($generics:tt)*] $type:ty, $operator:ident $method:ident $can:ident) => {
        impl<Rhs: $crate::types::Element, $($generics)*> core::ops::$operator<Rhs> for $type
        where
            Self: $crate::types::bounds::$can<Rhs>,
        {
            type Output = <Self as $crate::types::bounds::$can<Rhs>>::Output;
            fn $method(self, _: Rhs) -> Self::Output { Default::default() }
        }
    };
}

/// What every construction says alike about its place on its base ring.
macro_rules! built_on {
    ($base:ty) => {
        type Base = $base;
        type Height = $crate::types::digits::Next<<$base as Structure>::Height>;
        type Ancestor<Height: Term> = $crate::types::If<
            $crate::types::digits::NatEqual<Height, Self::Height>,
            Self,
            <$base as Structure>::Ancestor<Height>,
        >;
        type Zero = Self::Embed<<$base as Structure>::Zero>;
        type One = Self::Embed<<$base as Structure>::One>;
        type Whole<Z: Term> = Self::Embed<<$base as Structure>::Whole<Z>>;
    };
}

/// Division as it is in a field, where it leaves no remainder.
macro_rules! field_division {
    () => {
        type DivRem<A: Term, B: Term> =
            (Self::Mul<A, $crate::types::structure::Reciprocal<Self, B>>, Self::Zero);
        type Normalizer<A: Term> = $crate::types::structure::Reciprocal<Self, A>;
        type Gcd<A: Term, B: Term> = $crate::types::term::Select<
            A,
            Self::One,
            $crate::types::term::Select<B, Self::One, Self::Zero>,
        >;
    };
}

/// For a ring with no division. The rules keep users from reaching these.
macro_rules! no_division {
    () => {
        type DivRem<A: Term, B: Term> = (A, Self::Zero);
        type Normalizer<A: Term> = Self::One;
        type Gcd<A: Term, B: Term> = A;
        type IsDomain = $crate::types::False;
        type IsEuclidean = $crate::types::False;
        type IsField = $crate::types::False;
    };
}

/// `Clone`, `Copy` and `Default` for a marker struct, whatever its parameters are.
macro_rules! zero_sized {
    ($name:ident<$($p:ident),+>) => {
        impl<$($p),+> Clone for $name<$($p),+> {
            fn clone(&self) -> Self { *self }
        }
        impl<$($p),+> Copy for $name<$($p),+> {}
        impl<$($p),+> Default for $name<$($p),+> {
            fn default() -> Self { Self(core::marker::PhantomData) }
        }
    };
}
