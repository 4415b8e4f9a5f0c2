//! The field of fractions of a Euclidean domain.

use crate::types::kernel::logic::{And, AsOrdering, Just, Nothing, True};
use crate::types::kernel::order::Order;
use crate::types::kernel::reify::Mirrored;
use crate::types::kernel::spell::Spell;
use crate::types::kernel::structure::{Div, Element, Neg, Scalar, Scalars, Structure};
use crate::types::kernel::term::{Head, Select, Tail, Term, Truth, Vanishes};
use crate::types::kernel::whole::Integers;
use crate::values::{Fraction, IntegralDomain};
use core::marker::PhantomData;

/// The fraction `N`/`D`, in lowest terms and with `D` positive or monic.
pub struct Ratio<N, D>(PhantomData<(N, D)>);

/// The field of fractions of `R`, which must be Euclidean so that they have lowest terms.
pub struct Fractions<R>(PhantomData<R>);

/// The field ℚ, of [`ratio!`](crate::ratio) literals.
pub type Rationals = Fractions<Integers>;

term!([N: Term, D: Term] Ratio<N, D>, Head = N, Tail = D, IsZero = N::IsZero, Ring = Fractions<N::OwnRing>);
zero_sized!(Ratio<N, D>);
element!([N: Element, D: Element] Ratio<N, D>: Fractions<N::Ring>);
operators!([N: Element, D: Element] Ratio<N, D>);

impl<R: Structure> Structure for Fractions<R> {
    type Add<A: Term, B: Term> = FractionSum<R, A, B>;
    type Sub<A: Term, B: Term> = Self::Add<A, Ratio<Neg<R, B::Head>, B::Tail>>;
    type Mul<A: Term, B: Term> = FractionProd<R, A, B>;
    type Conjugate<A: Term> = Coprime<R, R::Conjugate<A::Head>, R::Conjugate<A::Tail>>;
    type Invert<A: Term> = Upturned<R, A>;
    type Embed<A: Term> = Ratio<A, R::One>;
    type Cast<A: Term> = Ratio<R::Cast<A::Head>, R::Cast<A::Tail>>;
    type IsRing = And<R::IsRing, R::IsEuclidean>;
    type HasOne = True;
    type IsCommutative = True;
    type DecidesUnits = True;
    type IsDomain = True;
    type IsEuclidean = True;
    type IsField = True;
    type Family = Scalar<Self>;
    built_on!(R, IsFractions = True);
    field_division!();
}

impl<R: Structure> Scalars for Fractions<R> {}

/// a/b < c/d exactly if ad < cb.
impl<R: Structure> Order for Fractions<R> {
    type Cmp<A: Term, B: Term> =
        AsOrdering<R::Cmp<R::Mul<A::Head, B::Tail>, R::Mul<B::Head, A::Tail>>>;
    type IsOrdered = R::IsOrdered;
}

define! {
    /// The fraction of two coprime parts, with the denominator made canonical.
    type Coprime<R: Structure, N, D> as CoprimeCall = { Scaled<R, R::Normalizer<D>, N, D> }

    type Scaled<R: Structure, Unit, N, D> as ScaledCall =
        if Vanishes<R::Sub<Unit, R::One>> { Ratio<N, D> } else { Ratio<R::Mul<Unit, N>, R::Mul<Unit, D>> }

    pub type LowestTerms<R: Structure, N, D> as LowestTermsCall = { Without<R, N, D, R::Gcd<N, D>> }

    /// N/D, whose gcd is G.
    pub type Without<R: Structure, N, D, G> as WithoutCall = { Coprime<R, Div<R, N, G>, Div<R, D, G>> }

    type FractionSum<R: Structure, A, B> as FractionSumCall =
        if And<Truth<A>, Truth<B>> { AddOver<R, A, B, R::Gcd<A::Tail, B::Tail>> } else { Select<A, A, B> }

    type FractionProd<R: Structure, A, B> as FractionProdCall =
        if And<Truth<A>, Truth<B>> {
            Cancelled<R, A, B, R::Gcd<A::Head, B::Tail>, R::Gcd<B::Head, A::Tail>>
        } else {
            Select<A, B, A>
        }

    /// a/b + c/d = (ad + cb)/bd. Only a factor of G = gcd(b, d) can cancel.
    type AddOver<R: Structure, A, B, G> as AddOverCall = {
        SumOver<
            R,
            R::Add<R::Mul<Head<A>, Div<R, Tail<B>, G>>, R::Mul<Head<B>, Div<R, Tail<A>, G>>>,
            Div<R, Tail<A>, G>,
            Tail<B>,
            G,
        >
    }

    type SumOver<R: Structure, Top, B, D, G> as SumOverCall =
        { Coprime<R, Div<R, Top, R::Gcd<Top, G>>, R::Mul<B, Div<R, D, R::Gcd<Top, G>>>> }

    /// a/b · c/d = ac/bd, less G = gcd(a, d) and H = gcd(c, b).
    type Cancelled<R: Structure, A, B, G, H> as CancelledCall = {
        Coprime<R, R::Mul<Div<R, Head<A>, G>, Div<R, Head<B>, H>>, R::Mul<Div<R, Tail<A>, H>, Div<R, Tail<B>, G>>>
    }

    type Upturned<R: Structure, A> as UpturnedCall = if A { Just<Coprime<R, Tail<A>, Head<A>>> } else { Nothing }
}

impl<R: Mirrored<Value: IntegralDomain>> Mirrored for Fractions<R> {
    type Value = Fraction<R::Value>;
    fn value<A: Term>() -> Self::Value {
        Fraction::coprime(R::value::<A::Head>(), R::value::<A::Tail>())
    }
}

reify! {
    [V: IntegralDomain, N: Element<Ring: Mirrored<Value = V>>, D: Element] Ratio<N, D> => Fraction<V> =
        Fractions::<N::Ring>::value::<Self>();
}

spell! {
    [N: Spell, D: Spell] Ratio<N, D> => N | "/" | D;
}
