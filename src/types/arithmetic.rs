//! Arithmetic, under one set of names for every structure.

use super::digits::NatLess;
use super::integer::IsNegative;
use super::logic::{Bool, Just, Not, Nothing, Or};
use super::structure::{
    Add, BezoutOf, Cast, Div, Element, Family, Mod, Mul, Neg, Normalize, Power, RingOf, Scalar,
    Structure, Sub,
};
use super::term::{Head, Term, Thunk, Truth, Vanishes};

/// The rule that two operands come from one structure.
#[diagnostic::on_unimplemented(
    message = "cannot mix rings: the left side is in `{Self}`, the right in `{Right}`",
    label = "evaluated here",
    note = "`Lift<R, X>` carries `X` into a larger ring `R`"
)]
pub trait SameRing<Right> {
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
}

#[diagnostic::do_not_recommend]
impl<R> SameRing<R> for R {
    type Pass<T: Thunk> = T;
}

/// A second impl, which keeps the solver from guessing the right side and then reporting a plain
/// type mismatch.
#[diagnostic::do_not_recommend]
impl<R: Structure> SameRing<Decoy> for R {
    type Pass<T: Thunk> = T;
}

pub enum Decoy {}

/// The rule that elements of two structures can be added. Matrices have their own impl.
#[diagnostic::on_unimplemented(
    message = "cannot mix rings: the left side is in `{Self}`, the right in `{Right}`"
)]
pub trait Addable<Right> {
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
}

impl<R: SameRing<S>, S> Addable<S> for Scalar<R> {
    type Pass<T: Thunk> = R::Pass<T>;
}

/// How elements of two structures multiply. Matrices have their own impl.
#[diagnostic::on_unimplemented(
    message = "cannot mix rings: the left side is in `{Self}`, the right in `{Right}`",
    note = "`Scale` multiplies a matrix by a number"
)]
pub trait Multipliable<Right> {
    /// The structure that the product is in.
    type Ring: Structure;
    /// A·B
    type Product<A: Element, B: Element>: Element<Ring = Self::Ring>;
}

impl<R: Structure + SameRing<S>, S> Multipliable<S> for Scalar<R> {
    type Ring = R;
    type Product<A: Element, B: Element> = A::Within<R, R::Pass<Times<R, A, B>>>;
}

pub struct Times<R, A, B>(R, A, B);

impl<R: Structure, A: Term, B: Term> Thunk for Times<R, A, B> {
    type Value = Mul<R, A, B>;
}

/// Holds where [`Prod`] is defined.
pub trait CanMultiply<B>: Element {
    /// The result.
    type Output: Element;
}

impl<A: Element, B: Element> CanMultiply<B> for A
where
    Family<A>: Multipliable<B::Ring>,
{
    type Output = <Family<A> as Multipliable<B::Ring>>::Product<A, B>;
}

/// A·B, of two elements of one structure or of two matrices that fit.
///
/// ```
/// # use tyalg::prelude::*;
/// assert_type_eq!(Prod<nat!(29), nat!(50)>, nat!(1450));
/// assert_type_eq!(Prod<peano!(2), peano!(3)>, peano!(6));
/// ```
pub type Prod<A, B> = <A as CanMultiply<B>>::Output;

rule! {
    NotNegative: "cannot subtract: the result would be negative, and natural numbers stop at zero",
        "use integers (`int!`), or `TryDiff`, which gives `Nothing` here";
    HasNegatives: "this needs negative numbers, and natural numbers have none", "use integers (`int!`)";
    NonzeroDivisor: "cannot divide by zero", "the `Try…` form gives `Nothing` here";
    HasDivision<R>: "cannot divide with remainder in `{R}`: it is not a Euclidean domain",
        "polynomials divide over a field, such as `Rationals`, but not over `Integers`; `Modulo<N>` needs a prime";
    KnowsUnits<R>: "cannot invert in `{R}`: it has no test for units",
        "the parts of an element must commute, and a polynomial's may have no zero divisors";
    IsAWholeExponent: "an exponent must be a natural number or an integer", "write it as `nat!(2)` or `int!(-2)`";
    HasPowers<R>: "cannot take a power in `{R}`", "a matrix must be square";
    HasReciprocal: "cannot take a negative power: the base has no inverse", "use `ratio!` for 2⁻¹ = 1/2";
}

present! {
    Unit: "cannot invert: this is not a unit of its ring",
    "`TryInverse` gives `Nothing` here; over `Rationals` everything but zero is a unit"
}

type IsRing<A> = <RingOf<A> as Structure>::IsRing;
type IsEuclidean<A> = <RingOf<A> as Structure>::IsEuclidean;
type Subtracts<A, B> = Truth<<IsRing<A> as Bool>::Select<super::True, Vanishes<NatLess<A, B>>>>;
/// Whether R is ℕ or ℤ.
pub type IsWhole<R> = Vanishes<<R as Structure>::Height>;
/// Whether N can be a position or a count. Among naturals its ring alone decides.
pub type IsNatural<N> = super::And<IsWhole<RingOf<N>>, Not<super::And<IsRing<N>, IsNegative<N>>>>;

operation! {
    /// A + B
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Sum<nat!(999), nat!(1)>, nat!(1000));
    /// ```
    pub type Sum<A: Element, B: Element> as CanAdd -> Same
    where Family<A> => Addable<B::Ring> { Add<A::Ring, A, B> }

    /// A − B. Among natural numbers it is a compile error if B is the greater.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Diff<peano!(3), peano!(2)>, peano!(1));
    /// assert_type_eq!(TryDiff<peano!(2), peano!(3)>, Nothing);
    /// ```
    pub type Diff<A: Element, B: Element> as CanSubtract -> Same
    where Family<A> => Addable<B::Ring>, Subtracts<A, B> => NotNegative { Sub<A::Ring, A, B> }

    /// `Just` A − B, or `Nothing` if that is not a natural number.
    pub type TryDiff<A: Element, B: Element> as CanTryDiff -> Any
    where Family<A> => Addable<B::Ring> { DiffIf<Subtracts<A, B>, A::Ring, A, B> }

    /// −A
    pub type Negate<A: Element> as CanNegate -> Same
    where IsRing<A> => HasNegatives { Neg<A::Ring, A> }

    /// The quotient of A by B: exact in a field, and otherwise with remainder [`Rem`].
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Quot<nat!(17), nat!(5)>, nat!(3));
    /// assert_type_eq!(DivRem<peano!(17), peano!(5)>, (peano!(3), peano!(2)));
    /// ```
    pub type Quot<A: Element, B: Element> as CanQuot -> Same
    where A::Ring => SameRing<B::Ring>, IsEuclidean<A> => HasDivision<A::Ring>, Truth<B> => NonzeroDivisor
    { Div<A::Ring, A, B> }

    /// The remainder of A by B. Among integers it is never negative.
    pub type Rem<A: Element, B: Element> as CanRem -> Same
    where A::Ring => SameRing<B::Ring>, IsEuclidean<A> => HasDivision<A::Ring>, Truth<B> => NonzeroDivisor
    { Mod<A::Ring, A, B> }

    /// The pair of [`Quot`] and [`Rem`].
    pub type DivRem<A: Element, B: Element> as CanDivRem -> Any
    where A::Ring => SameRing<B::Ring>, IsEuclidean<A> => HasDivision<A::Ring>, Truth<B> => NonzeroDivisor
    { <A::Ring as Structure>::DivRem<A, B> }

    /// `Just` the pair [`DivRem`], or `Nothing` if B is zero.
    pub type TryDivRem<A: Element, B: Element> as CanTryDivRem -> Any
    where A::Ring => SameRing<B::Ring>, IsEuclidean<A> => HasDivision<A::Ring>
    { DivRemIfNonzero<A::Ring, A, B> }

    /// The greatest common divisor: not negative, or monic. That of 0 and 0 is 0.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Gcd<nat!(84), nat!(30)>, nat!(6));
    /// assert_type_eq!(Lcm<nat!(84), nat!(30)>, nat!(420));
    /// ```
    pub type Gcd<A: Element, B: Element> as CanGcd -> Same
    where A::Ring => SameRing<B::Ring>, IsEuclidean<A> => HasDivision<A::Ring>
    { <A::Ring as Structure>::Gcd<A, B> }

    /// The triple (g, s, t) with g = [`Gcd`] = s·A + t·B.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(ExtendedGcd<int!(12), int!(42)>, (int!(6), int!(-3), int!(1)));
    /// ```
    pub type ExtendedGcd<A: Element, B: Element> as CanExtendedGcd -> Any
    where A::Ring => SameRing<B::Ring>, IsEuclidean<A> => HasDivision<A::Ring>, IsRing<A> => HasNegatives
    { BezoutOf<A::Ring, A, B> }

    /// The least common multiple: not negative, or monic.
    pub type Lcm<A: Element, B: Element> as CanLcm -> Same
    where A::Ring => SameRing<B::Ring>, IsEuclidean<A> => HasDivision<A::Ring> { LcmIn<A::Ring, A, B> }

    /// `Just` the inverse of A, or `Nothing` if it has none.
    pub type TryInverse<A: Element> as CanTryInverse -> Any
    where Family<A> => TestsUnits { <A::Ring as Structure>::Invert<A> }

    /// Aᴱ, for a natural or integer exponent. A negative one takes the inverse, and 0⁰ is 1.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Pow<nat!(2), nat!(64)>, nat!(18446744073709551616));
    /// ```
    pub type Pow<A: Element, E: Element> as CanPow -> Same
    where IsWhole<E::Ring> => IsAWholeExponent,
        <A::Ring as Structure>::HasOne => HasPowers<A::Ring>,
        Raises<A, E> => HasReciprocal
    { SignedPower<A::Ring, A, E> }

    /// The conjugate: it negates imaginary parts, and is the identity where there are none.
    pub type Conjugate<A: Element> as CanConjugate -> Same { <A::Ring as Structure>::Conjugate<A> }
}

/// The inverse of A; a compile error if it has none. Generic code uses [`TryInverse`] or [`Quot`].
pub type Inverse<A> = <Family<A> as Inverts<TryInverse<A>>>::Value;

/// Unwraps an inverse, with the message that suits the structure.
pub trait Inverts<Found> {
    /// The result.
    type Value;
}

impl<R, Found: Unit> Inverts<Found> for Scalar<R> {
    type Value = Found::Value;
}

/// The rule that a structure can tell its units. Matrices have their own impl.
pub trait TestsUnits {
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
}

impl<R: Structure<DecidesUnits: KnowsUnits<R>>> TestsUnits for Scalar<R> {
    type Pass<T: Thunk> = <R::DecidesUnits as KnowsUnits<R>>::Pass<T>;
}

/// Whether A is zero.
pub type IsZero<A> = Vanishes<Cast<RingOf<A>, A>>;

// A natural exponent is decided by its ring alone, so that generic code needs no bound for it.
type IsSigned<E> = super::And<IsRing<E>, IsWhole<RingOf<E>>>;
type Raises<A, E> =
    Truth<<IsSigned<E> as Bool>::Select<InvertsIfNegative<RingOf<A>, A, E>, super::True>>;

define! {
    type DiffIf<C, R: Structure, A, B> as DiffIfCall = if C { Just<Sub<R, A, B>> } else { Nothing }

    type DivRemIfNonzero<R: Structure, A, B> as DivRemIfNonzeroCall =
        if B { Just<R::DivRem<A, B>> } else { Nothing }

    pub type LcmIn<R: Structure, A, B> as LcmCall =
        if Or<Vanishes<A>, Vanishes<B>> { R::Zero } else { Normalize<R, Mul<R, Div<R, A, R::Gcd<A, B>>, B>> }

    type InvertsIfNegative<R: Structure, A, E> as InvertsIfNegativeCall =
        if super::And<IsNegative<E>, R::DecidesUnits> { R::Invert<A> } else { Not<IsNegative<E>> }

    type SignedPower<R: Structure, A, E> as SignedPowerCall =
        if IsNegative<E> { Power<R, Head<R::Invert<A>>, E> } else { Power<R, A, E> }
}
