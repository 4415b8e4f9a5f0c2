//! Polynomials in one variable, as lists of coefficients: H + x·T is `[H, ..T]`.

use super::construction::Conjugating;
use crate::types::kernel::euclid::EuclidGcd;
use crate::types::kernel::logic::{And, False, Just, Nothing};
use crate::types::kernel::numeral::school::{NatLess, Next, Previous};
use crate::types::kernel::order::{ListOf, Order};
use crate::types::kernel::reify::{Mirrored, values_of};
use crate::types::kernel::spell::Spell;
use crate::types::kernel::structure::{Div, Neg, Scalar, Scalars, Structure};
use crate::types::kernel::term::{Head, IsEmpty, Select, Tail, Term, Truth, Vanishes};
use crate::types::list::items::{Count, Each, Reversed};
use crate::types::numbers::lift::Lifted;
use crate::values::{Polynomial, Ring};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// The polynomial over `R` with a list of coefficients: the constant first, and the last not zero.
pub struct Poly<R, Coefficients>(PhantomData<(R, Coefficients)>);

/// The polynomials over `R`. They are Euclidean if `R` is a field.
pub struct Polynomials<R>(PhantomData<R>);

term!([R: Structure, L: Term] Poly<R, L>, Head = L, IsZero = IsEmpty<L>, Ring = Polynomials<R>);
zero_sized!(Poly<R, L>);
element!([R: Structure, L: Term] Poly<R, L>: Polynomials<R>);
operators!([R: Structure, L: Term] Poly<R, L>);

impl<R: Structure> Structure for Polynomials<R> {
    type Add<A: Term, B: Term> = Poly<R, PolySum<R, A::Head, B::Head>>;
    type Sub<A: Term, B: Term> = Poly<R, PolySum<R, A::Head, Multiple<R, Neg<R, R::One>, B::Head>>>;
    type Mul<A: Term, B: Term> = Poly<R, PolyProd<R, A::Head, B::Head>>;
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

    type PolySum<R: Structure, A, B> as PolySumCall =
        if And<Truth<A>, Truth<B>> { Cons<R::Add<Head<A>, Head<B>>, PolySum<R, Tail<A>, Tail<B>>> } else { Select<A, A, B> }

    type Multiple<R: Structure, C, L> as MultipleCall =
        match L { [] => HNil, [H, ..T] => Cons<R::Mul<C, H>, Multiple<R, C, T>> }

    /// (H + x·T)·B = H·B + x·(T·B)
    type PolyProd<R: Structure, A, B> as PolyProdCall =
        match A { [] => HNil, [H, ..T] => PolySum<R, Multiple<R, H, B>, Cons<R::Zero, PolyProd<R, T, B>>> }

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
                PolySum<R, Rest, Multiple<R, Neg<R, Div<R, Leading<Rest>, Leading<B>>>, B>>,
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
    pub type Weighted<R: Structure, N, L> as WeightedCall =
        match L { [] => HNil, [H, ..T] => Cons<R::Mul<R::Whole<N>, H>, Weighted<R, Next<N>, T>> }

    pub type DegreeOf<L> as DegreeOfCall = if L { Just<Previous<Count<L>>> } else { Nothing }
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
