//! Arithmetic, under one set of names for every structure.

use super::rules::{
    Addable, HasDivision, HasNegatives, HasPowers, HasReciprocal, Inverts, IsAWholeExponent,
    IsEuclidean, IsRing, IsWhole, Multipliable, NonzeroDivisor, NotNegative, SameRing, TestsUnits,
};
use crate::types::kernel::euclid::BezoutOf;
use crate::types::kernel::logic::{And, Bool, True};
use crate::types::kernel::numeral::school::NatLess;
use crate::types::kernel::results::Results;
use crate::types::kernel::structure::{
    Cast, Div, Element, Family, Mod, Neg, RingOf, Structure, Sub,
};
use crate::types::kernel::term::{Truth, Vanishes};
use crate::types::numbers::arithmetic::{
    DiffIf, DivRemIfNonzero, InvertsIfNegative, LcmIn, SignedPower,
};

/// Holds where [`Sum`] is defined.
pub trait CanAdd<B>: Element {
    /// The result.
    type Output: Element<Ring = <Self as Element>::Ring>;
}

impl<A: Element, B: Element> CanAdd<B> for A
where
    Family<A>: Addable<B::Ring>,
{
    type Output = <<A::Ring as Structure>::__Results as Results<A::Ring>>::Sum<
        A,
        <Family<A> as Addable<B::Ring>>::Admit<B>,
    >;
}

/// A + B
///
/// ```
/// # use tyalg::types::prelude::*;
/// assert_type_eq!(Sum<nat!(999), nat!(1)>, nat!(1000));
/// ```
pub type Sum<A, B> = <A as CanAdd<B>>::Output;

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
/// # use tyalg::types::prelude::*;
/// # use tyalg::peano;
/// assert_type_eq!(Prod<nat!(29), nat!(50)>, nat!(1450));
/// assert_type_eq!(Prod<peano!(2), peano!(3)>, peano!(6));
/// ```
pub type Prod<A, B> = <A as CanMultiply<B>>::Output;
type Subtracts<A, B> = Truth<<IsRing<A> as Bool>::Select<True, Vanishes<NatLess<A, B>>>>;

operation! {
    /// A − B. Among natural numbers it is a compile error if B is the greater.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::TryDiff;
    /// # use tyalg::peano;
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
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::DivRem;
    /// # use tyalg::peano;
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
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{Gcd, Lcm};
    /// assert_type_eq!(Gcd<nat!(84), nat!(30)>, nat!(6));
    /// assert_type_eq!(Lcm<nat!(84), nat!(30)>, nat!(420));
    /// ```
    pub type Gcd<A: Element, B: Element> as CanGcd -> Same
    where A::Ring => SameRing<B::Ring>, IsEuclidean<A> => HasDivision<A::Ring>
    { <A::Ring as Structure>::Gcd<A, B> }

    /// The triple (g, s, t) with g = [`Gcd`] = s·A + t·B.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::ExtendedGcd;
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
    /// # use tyalg::types::prelude::*;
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

/// Whether A is zero.
pub type IsZero<A> = Vanishes<Cast<RingOf<A>, A>>;

// A natural exponent is decided by its ring alone, so that generic code needs no bound for it.
type IsSigned<E> = And<IsRing<E>, IsWhole<RingOf<E>>>;
type Raises<A, E> = Truth<<IsSigned<E> as Bool>::Select<InvertsIfNegative<RingOf<A>, A, E>, True>>;
