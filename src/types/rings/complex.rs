//! Adjoining i, a square root of −1.

use crate::types::kernel::euclid::EuclidGcd;
use crate::types::kernel::logic::{And, False, Just, Nothing, SaysLess, Then};
use crate::types::kernel::order::Order;
use crate::types::kernel::power::Square;
use crate::types::kernel::reify::Mirrored;
use crate::types::kernel::spell::Spell;
use crate::types::kernel::structure::{Div, Element, Neg, Reciprocal, Scalar, Scalars, Structure};
use crate::types::kernel::term::{Head, Select, Tail, Term, Truth, Vanishes};
use crate::values::{Complex, Ring};
use core::marker::PhantomData;

/// The complex number `Re` + `Im`·i.
pub struct Cplx<Re, Im>(PhantomData<(Re, Im)>);

/// The ring `R` with i adjoined. It is Euclidean over `Integers` and a field over `Rationals`.
pub struct Complexes<R>(PhantomData<R>);

term!([A: Term, B: Term] Cplx<A, B>, Head = A, Tail = B, IsZero = And<A::IsZero, B::IsZero>, Ring = Complexes<A::OwnRing>);
zero_sized!(Cplx<A, B>);
element!([A: Element, B: Element] Cplx<A, B>: Complexes<A::Ring>);
operators!([A: Element, B: Element] Cplx<A, B>);

impl<R: Structure> Structure for Complexes<R> {
    type Add<A: Term, B: Term> = Cplx<R::Add<A::Head, B::Head>, R::Add<A::Tail, B::Tail>>;
    type Sub<A: Term, B: Term> = Cplx<R::Sub<A::Head, B::Head>, R::Sub<A::Tail, B::Tail>>;
    type Mul<A: Term, B: Term> = ComplexProd<R, A::Head, A::Tail, B::Head, B::Tail>;
    type Conjugate<A: Term> = Cplx<R::Conjugate<A::Head>, Neg<R, R::Conjugate<A::Tail>>>;
    type Invert<A: Term> = OverNorm<R, A, R::Invert<NormIn<R, A>>>;
    type DivRem<A: Term, B: Term> =
        WithRemainder<R, A, B, Quotient<R, Self::Mul<A, Bar<R, B>>, NormIn<R, B>>>;
    type Normalizer<A: Term> = Straighten<R, A>;
    type Gcd<A: Term, B: Term> = EuclidGcd<Self, A, B>;
    type Embed<A: Term> = Cplx<A, R::Zero>;
    type Cast<A: Term> = Cplx<R::Cast<A::Head>, R::Cast<A::Tail>>;
    type IsRing = R::IsRing;
    type HasOne = R::HasOne;
    type IsCommutative = R::IsCommutative;
    type DecidesUnits = And<R::IsCommutative, R::DecidesUnits>;
    // In an ordered ring −1 is no square.
    type IsDomain = R::IsOrdered;
    type IsEuclidean = R::IsOrdered;
    type IsField = And<R::IsOrdered, R::IsField>;
    type Family = Scalar<Self>;
    built_on!(R);
}

impl<R: Structure> Scalars for Complexes<R> {}

impl<R: Structure> Order for Complexes<R> {
    type Cmp<A: Term, B: Term> = Then<R::Cmp<A::Head, B::Head>, R::Cmp<A::Tail, B::Tail>>;
    type IsOrdered = False;
}

/// re − im·i
pub type Bar<R, A> = Cplx<Head<A>, Neg<R, Tail<A>>>;
type IsPositive<R, X> = Truth<SaysLess<<R as Order>::Cmp<<R as Structure>::Zero, X>>>;

define! {
    /// (a + bi)(c + di) = (ac − bd) + (ad + bc)i
    type ComplexProd<R: Structure, A, B, C, D> as ComplexProdCall =
        { Cplx<R::Sub<R::Mul<A, C>, R::Mul<B, D>>, R::Add<R::Mul<A, D>, R::Mul<B, C>>> }

    pub type NormIn<R: Structure, A> as NormCall = { R::Add<Square<R, Head<A>>, Square<R, Tail<A>>> }

    /// (re − im·i) / norm
    type OverNorm<R: Structure, A, Inverse> as OverNormCall =
        if Inverse { Just<Cplx<R::Mul<Head<A>, Head<Inverse>>, Neg<R, R::Mul<Tail<A>, Head<Inverse>>>>> } else { Nothing }

    type Quotient<R: Structure, A, N> as QuotientCall = { Cplx<Nearest<R, Head<A>, N>, Nearest<R, Tail<A>, N>> }

    /// A/N in a field, and otherwise ⌊(2A + N) / 2N⌋.
    type Nearest<R: Structure, A, N> as NearestCall =
        if R::IsField { Div<R, A, N> } else { Div<R, R::Add<R::Add<A, A>, N>, R::Add<N, N>> }

    type WithRemainder<R: Structure, A, B, Q> as WithRemainderCall =
        { (Q, <Complexes<R> as Structure>::Sub<A, <Complexes<R> as Structure>::Mul<Q, B>>) }

    /// The inverse in a field, and otherwise the turn into the quadrant re > 0, im ≥ 0.
    type Straighten<R: Structure, A> as StraightenCall =
        if R::IsField { Reciprocal<Complexes<R>, A> } else { Quadrant<R, Head<A>, Tail<A>> }

    type Quadrant<R: Structure, X, Y> as QuadrantCall = {
        Select<
            IsPositive<R, X>,
            Select<IsPositive<R, Neg<R, Y>>, Cplx<R::Zero, R::One>, Cplx<R::One, R::Zero>>,
            Select<
                IsPositive<R, Y>,
                Cplx<R::Zero, Neg<R, R::One>>,
                Select<Vanishes<X>, Cplx<R::Zero, R::One>, Cplx<Neg<R, R::One>, R::Zero>>,
            >,
        >
    }
}

impl<R: Mirrored<Value: Ring>> Mirrored for Complexes<R> {
    type Value = Complex<R::Value>;
    fn value<A: Term>() -> Self::Value {
        Complex::new(R::value::<A::Head>(), R::value::<A::Tail>())
    }
}

reify! {
    [V: Ring, A: Element<Ring: Mirrored<Value = V>>, B: Element] Cplx<A, B> => Complex<V> =
        Complexes::<A::Ring>::value::<Self>();
}

spell! {
    [A: Spell, B: Spell] Cplx<A, B> => "complex!(" | A | ", " | B | ")";
}
