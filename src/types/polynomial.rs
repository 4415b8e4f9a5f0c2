//! Polynomials in one variable, as lists of coefficients: H + x·T is `[H, ..T]`.

use super::digit::D1;
use super::digits::{NatLess, Next, Previous};
use super::lift::{AllIn, Height, IsValid, Level, LiftAll, Lifted, Under};
use super::logic::{And, False, Just, Nothing};
use super::order::{ListOf, Order};
use super::reify::{Mirrored, values_of};
use super::reveal::Spell;
use super::sequence::{Count, Each, Reversed};
use super::structure::{
    Base, Conjugating, Div, Element, EuclidGcd, Neg, Scalar, Scalars, Structure,
};
use super::term::{Head, IsEmpty, Select, Tail, Term, Truth, Vanishes};
use crate::values::{Polynomial, Ring};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// The polynomial over `R` with a list of coefficients: the constant first, and the last not zero.
pub struct Poly<R, Coefficients>(PhantomData<(R, Coefficients)>);

/// The polynomials over `R`. They are Euclidean if `R` is a field.
pub struct Polynomials<R>(PhantomData<R>);

/// A polynomial, as a type, from its coefficients: the constant first.
///
/// An entry is an integer, a fraction or a type. All are lifted into the largest of their rings,
/// or into the ring named after `in`.
///
/// ```
/// # use tyalg::prelude::*;
/// assert_type_eq!(Prod<poly![1, 1], poly![1, -1]>, poly![1, 0, -1]);
/// assert_type_eq!(poly![in Rationals; 1, 2], poly![2/2, 2]);
/// assert_eq!(show::<poly![poly![0, 1], -1]>(), "-y + x");
/// ```
#[macro_export]
macro_rules! poly {
    ($($entries:tt)*) => { $crate::__literal!(PolynomialOf; $($entries)*) };
}

term!([R, L: Term] Poly<R, L>, Head = L, IsZero = IsEmpty<L>);
zero_sized!(Poly<R, L>);
element!([R: Structure, L: Term] Poly<R, L>: Polynomials<R>);

impl<R: Structure> Structure for Polynomials<R> {
    type Add<A: Term, B: Term> = Poly<R, Plus<R, A::Head, B::Head>>;
    type Sub<A: Term, B: Term> = Poly<R, Plus<R, A::Head, Scale<R, Neg<R, R::One>, B::Head>>>;
    type Mul<A: Term, B: Term> = Poly<R, Times<R, A::Head, B::Head>>;
    type Conjugate<A: Term> = Poly<R, Each<Conjugating<R>, A::Head>>;
    type Invert<A: Term> =
        Constant<R, Select<Tail<A::Head>, Nothing, R::Invert<ConstantTerm<R, A::Head>>>>;
    type DivRem<A: Term, B: Term> = Wrap<R, Divide<R, A::Head, B::Head>>;
    type Normalizer<A: Term> = Self::Embed<R::Normalizer<Leading<A::Head>>>;
    type Gcd<A: Term, B: Term> = EuclidGcd<Self, A, B>;
    type Embed<A: Term> = Poly<R, Cons<A, HNil>>;
    type Cast<A: Term> = Poly<R, A::Head>;
    type IsRing = R::IsRing;
    type HasOne = R::HasOne;
    type IsCommutative = R::IsCommutative;
    // Over a domain only constants are units.
    type DecidesUnits = R::IsDomain;
    type IsDomain = R::IsDomain;
    type IsEuclidean = R::IsField;
    type IsField = False;
    type Family = Scalar<Self>;
    built_on!(R);
}

impl<R: Structure> Scalars for Polynomials<R> {}

impl<R: Structure> Order for Polynomials<R> {
    type Cmp<A: Term, B: Term> = <ListOf<R> as Order>::Cmp<A::Head, B::Head>;
    type IsOrdered = False;
}

type Leading<L> = Head<Reversed<L>>;
type ConstantTerm<R, L> = Select<L, Head<L>, <R as Structure>::Zero>;

define! {
    /// H + x·T, with no zero left at the end.
    type Cons<H, T> as ConsCall = { Select<And<Vanishes<H>, IsEmpty<T>>, HNil, HCons<H, T>> }

    pub type Trim<L> as TrimCall = match L { [] => HNil, [H, ..T] => Cons<H, Trim<T>> }

    type Plus<R: Structure, A, B> as PlusCall =
        if And<Truth<A>, Truth<B>> { Cons<R::Add<Head<A>, Head<B>>, Plus<R, Tail<A>, Tail<B>>> } else { Select<A, A, B> }

    type Scale<R: Structure, C, L> as ScaleCall =
        match L { [] => HNil, [H, ..T] => Cons<R::Mul<C, H>, Scale<R, C, T>> }

    /// (H + x·T)·B = H·B + x·(T·B)
    type Times<R: Structure, A, B> as TimesCall =
        match A { [] => HNil, [H, ..T] => Plus<R, Scale<R, H, B>, Cons<R::Zero, Times<R, T, B>>> }

    /// If T = q·B + r, then H + x·T = x·q·B + (H + x·r), and one more step reduces the last part.
    type Divide<R: Structure, A, B> as DivideCall =
        match A { [] => (HNil, HNil), [H, ..T] => BringDown<R, H, Divide<R, T, B>, B> }

    type BringDown<R: Structure, H, QR, B> as BringDownCall = { Reduce<R, Head<QR>, Cons<H, Tail<QR>>, B> }

    type Reduce<R: Structure, Q, Rest, B> as ReduceCall =
        if NatLess<Count<Rest>, Count<B>> {
            (Cons<R::Zero, Q>, Rest)
        } else {
            (
                HCons<Div<R, Leading<Rest>, Leading<B>>, Q>,
                Plus<R, Rest, Scale<R, Neg<R, Div<R, Leading<Rest>, Leading<B>>>, B>>,
            )
        }

    type Wrap<R: Structure, QR> as WrapCall = { (Poly<R, Head<QR>>, Poly<R, Tail<QR>>) }

    type Constant<R: Structure, M> as ConstantCall = { Select<M, Just<Poly<R, HCons<Head<M>, HNil>>>, Nothing> }

    /// Horner's rule in the ring S, for coefficients of a ring of height `Level`.
    pub type Horner<S: Structure, Level, L, X> as HornerCall = match L {
        [] => S::Zero,
        [H, ..T] => S::Add<Lifted<S, Level, H>, S::Mul<Horner<S, Level, T, X>, X>>,
    }

    /// Each coefficient times its position, counted from N.
    type Weighted<R: Structure, N, L> as WeightedCall =
        match L { [] => HNil, [H, ..T] => Cons<R::Mul<R::Whole<N>, H>, Weighted<R, Next<N>, T>> }

    type DegreeOf<L> as DegreeOfCall = if L { Just<Previous<Count<L>>> } else { Nothing }
}

family!(ArePolynomials for [R] Polynomials<R>: "expected a polynomial, found an element of `{Self}`", "write one as `poly![1, 0, -1]`");

operation! {
    /// The polynomial over R of a list of coefficients, which are lifted into R.
    pub type PolynomialOf<R: Structure, Coefficients: LiftAll<R>> as CanFormPolynomial -> [Polynomials<R>]
    where R::IsRing => IsValid<R> { Poly<R, Trim<AllIn<R, Coefficients>>> }

    /// The list of coefficients, from the constant to the leading one.
    pub type Coefficients<P: Element> as HasCoefficients -> Any where P::Ring => ArePolynomials { P::Head }

    /// `Just` the degree, or `Nothing` for 0.
    pub type Degree<P: Element> as HasDegree -> Any where P::Ring => ArePolynomials { DegreeOf<P::Head> }

    /// The value of P at X, by Horner's rule. X is in any ring that holds the coefficients: a
    /// number, a polynomial or a square matrix.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Evaluate<poly![1, 0, -1], ratio!(1/2)>, ratio!(3/4));
    /// assert_type_eq!(Composite<poly![1, 0, -1], poly![1, 1]>, poly![0, -2, -1]);
    /// ```
    pub type Evaluate<P: Element, X: Element> as CanEvaluate -> [X::Ring]
    where P::Ring => ArePolynomials,
        And<<X::Ring as Structure>::IsRing, <X::Ring as Structure>::HasOne> => IsValid<X::Ring>,
        Level<X::Ring, Base<P::Ring>> => Under<Base<P::Ring>, X::Ring>
    { Horner<X::Ring, Height<Base<P::Ring>>, P::Head, X> }

    /// P(Q(x)), of two polynomials over one ring.
    pub type Composite<P: Element, Q: Element> as CanCompose -> Same
    where P::Ring => ArePolynomials, P::Ring => super::arithmetic::SameRing<Q::Ring>
    { Horner<P::Ring, Height<Base<P::Ring>>, P::Head, Q> }

    /// The formal derivative.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Derivative<poly![5, 2, 0, 1]>, poly![2, 0, 3]);
    /// ```
    pub type Derivative<P: Element> as CanDerive -> Same
    where P::Ring => ArePolynomials { Poly<Base<P::Ring>, Weighted<Base<P::Ring>, D1, Tail<P::Head>>> }
}

impl<R: Mirrored<Value: Ring>> Mirrored for Polynomials<R> {
    type Value = Polynomial<R::Value>;
    fn value<A: Term>() -> Self::Value {
        Polynomial::new(values_of::<R, A::Head>())
    }
}

reify! {
    [V: Ring, R: Mirrored<Value = V>, L: Term] Poly<R, L> => Polynomial<V> = Polynomials::<R>::value::<Self>();
}

spell! {
    [R, L: Spell] Poly<R, L> => "poly!" | L;
}
