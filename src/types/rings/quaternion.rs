//! Hamilton's quaternions, as pairs of complex numbers (the Cayley–Dickson construction):
//! a + bi + cj + dk = (a + bi) + (c + di)j.

use super::complex::{Bar, Complexes, Cplx, NormIn};
use crate::types::kernel::logic::{And, False, Just, Nothing, Then};
use crate::types::kernel::numeral::tables::D3;
use crate::types::kernel::order::Order;
use crate::types::kernel::reify::Mirrored;
use crate::types::kernel::spell::Spell;
use crate::types::kernel::structure::{Add, Element, Mul, Neg, Scalar, Scalars, Structure, Sub};
use crate::types::kernel::term::{Head, SecondPart, Tail, Term, ThirdPart};
use crate::types::list::items::At;
use crate::values::{Quaternion, Ring};
use core::marker::PhantomData;

/// The quaternion `A` + `B`·i + `C`·j + `D`·k.
pub struct Quat<A, B, C, D>(PhantomData<(A, B, C, D)>);

/// The quaternions over `R`. They do not commute.
pub struct Quaternions<R>(PhantomData<R>);

term!([A: Term, B: Term, C: Term, D: Term] Quat<A, B, C, D>, Head = Cplx<A, B>, Tail = Cplx<C, D>,
    IsZero = And<And<A::IsZero, B::IsZero>, And<C::IsZero, D::IsZero>>, Ring = Quaternions<A::OwnRing>);
zero_sized!(Quat<A, B, C, D>);
element!([A: Element, B: Element, C: Element, D: Element] Quat<A, B, C, D>: Quaternions<A::Ring>);
operators!([A: Element, B: Element, C: Element, D: Element] Quat<A, B, C, D>);

type C<R> = Complexes<R>;

impl<R: Structure> Structure for Quaternions<R> {
    type Add<P: Term, Q: Term> = Doubled<Add<C<R>, P::Head, Q::Head>, Add<C<R>, P::Tail, Q::Tail>>;
    type Sub<P: Term, Q: Term> = Doubled<Sub<C<R>, P::Head, Q::Head>, Sub<C<R>, P::Tail, Q::Tail>>;
    type Mul<P: Term, Q: Term> = HamiltonProd<R, P::Head, P::Tail, Q::Head, Q::Tail>;
    type Conjugate<P: Term> = Doubled<
        <C<R> as Structure>::Conjugate<P::Head>,
        Neg<C<R>, Cplx<R::Conjugate<Head<P::Tail>>, R::Conjugate<Tail<P::Tail>>>>,
    >;
    type Invert<P: Term> =
        OverNorm<R, P, R::Invert<R::Add<NormIn<R, P::Head>, NormIn<R, P::Tail>>>>;
    type Embed<A: Term> = Quat<A, R::Zero, R::Zero, R::Zero>;
    type Cast<P: Term> = Quat<
        R::Cast<Head<P::Head>>,
        R::Cast<Tail<P::Head>>,
        R::Cast<Head<P::Tail>>,
        R::Cast<Tail<P::Tail>>,
    >;
    type IsRing = R::IsRing;
    type HasOne = R::HasOne;
    type IsCommutative = False;
    type DecidesUnits = And<R::IsCommutative, R::DecidesUnits>;
    type Family = Scalar<Self>;
    built_on!(R);
    no_division!();
}

impl<R: Structure> Scalars for Quaternions<R> {}

impl<R: Structure> Order for Quaternions<R> {
    type Cmp<P: Term, Q: Term> =
        Then<<C<R> as Order>::Cmp<P::Head, Q::Head>, <C<R> as Order>::Cmp<P::Tail, Q::Tail>>;
    type IsOrdered = False;
}

define! {
    /// U + V·j
    type Doubled<U, V> as DoubledCall = { Quat<Head<U>, Tail<U>, Head<V>, Tail<V>> }

    /// (a + bj)(c + dj) = (ac − b·d̄) + (ad + b·c̄)j
    type HamiltonProd<R: Structure, A, B, U, V> as HamiltonProdCall = {
        Doubled<
            Sub<C<R>, Mul<C<R>, A, U>, Mul<C<R>, B, Bar<R, V>>>,
            Add<C<R>, Mul<C<R>, A, V>, Mul<C<R>, B, Bar<R, U>>>,
        >
    }

    /// (ā − bj) / norm
    type OverNorm<R: Structure, P, Inverse> as OverNormCall =
        if Inverse {
            Just<HamiltonProd<R, Bar<R, Head<P>>, Neg<C<R>, Tail<P>>, Cplx<Head<Inverse>, R::Zero>, Cplx<R::Zero, R::Zero>>>
        } else {
            Nothing
        }

    pub type FromParts<L> as FromPartsCall = { Quat<Head<L>, SecondPart<L>, ThirdPart<L>, At<L, D3>> }
}

impl<R: Mirrored<Value: Ring>> Mirrored for Quaternions<R> {
    type Value = Quaternion<R::Value>;
    fn value<P: Term>() -> Self::Value {
        let (u, v) = (C::<R>::value::<P::Head>(), C::<R>::value::<P::Tail>());
        Quaternion([u.re, u.im, v.re, v.im])
    }
}

reify! {
    [V: Ring, A: Element<Ring: Mirrored<Value = V>>, B: Element, U: Element, D: Element]
    Quat<A, B, U, D> => Quaternion<V> = Quaternions::<A::Ring>::value::<Self>();
}

spell! {
    [A: Spell, B: Spell, U: Spell, D: Spell] Quat<A, B, U, D> => "quaternion!(" | A | ", " | B | ", " | U | ", " | D | ")";
}
