//! Integers modulo n.

use super::prime::Prime;
use crate::types::kernel::euclid::BezoutOf;
use crate::types::kernel::logic::{False, Just, Nothing, True};
use crate::types::kernel::numeral::division::NatRem;
use crate::types::kernel::numeral::school::{
    Dec, Digits, NatAdd, NatCmp, NatEqual, NatLess, NatMul, NatSub,
};
use crate::types::kernel::numeral::tables::{D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit};
use crate::types::kernel::order::Order;
use crate::types::kernel::reify::Mirrored;
use crate::types::kernel::structure::{Mod, Scalar, Scalars, Structure};
use crate::types::kernel::term::{Head, Magnitude, SecondPart, Term, Truth, Vanishes};
use crate::types::kernel::whole::{Integers, Plus};
use crate::types::numbers::checked::kinds::Number;
use crate::values;
use crate::values::{Modulus, PrimeModulus};
use core::marker::PhantomData;

/// The integer `X` modulo `N`, with 0 ≤ `X` < `N`.
pub struct Residue<N, X>(PhantomData<(N, X)>);

/// The ring of integers modulo the natural number `N` ≥ 2. It is a field if `N` is a prime of
/// at most 12 digits.
pub struct Modulo<N>(PhantomData<N>);

term!([N: Digits, X: Digits] Residue<N, X>, IsZero = Vanishes<X>, Digits = X, Ring = Modulo<N>);
zero_sized!(Residue<N, X>);
element!([N: Digits, X: Digits] Residue<N, X>: Modulo<N>);
operators!([N: Digits, X: Digits] Residue<N, X>);

type In<N, X> = Residue<N, Magnitude<X>>;

impl<N: Digits> Structure for Modulo<N> {
    type Add<A: Term, B: Term> = Wrapped<N, NatAdd<A, B>>;
    type Sub<A: Term, B: Term> = Wrapped<N, NatSub<NatAdd<A, N>, B>>;
    type Mul<A: Term, B: Term> = In<N, NatRem<NatMul<A, B>, N>>;
    type Conjugate<A: Term> = A;
    type Invert<A: Term> = FromBezout<N, BezoutOf<Integers, Plus<A::Digits>, Plus<N>>>;
    type Embed<A: Term> = In<N, Mod<Integers, A, Plus<N>>>;
    type Cast<A: Term> = In<N, A>;
    type IsRing = Truth<NatLess<D1, N>>;
    type HasOne = True;
    type IsCommutative = True;
    type DecidesUnits = True;
    type IsDomain = Self::IsField;
    type IsEuclidean = Self::IsField;
    type IsField = Truth<Prime<N>>;
    type Family = Scalar<Self>;
    built_on!(Integers);
    field_division!();
}

impl<N: Digits> Scalars for Modulo<N> {}

impl<N> Order for Modulo<N> {
    type Cmp<A: Term, B: Term> = NatCmp<A, B>;
    type IsOrdered = False;
}

define! {
    type Wrapped<N: Digits, X> as WrappedCall = if NatLess<X, N> { In<N, X> } else { In<N, NatSub<X, N>> }

    /// If s·a + t·n = 1, then s is the inverse of a.
    type FromBezout<N: Digits, GST> as FromBezoutCall =
        if NatEqual<Head<GST>, D1> { Just<<Modulo<N> as Structure>::Embed<SecondPart<GST>>> } else { Nothing }
}

/// The numerals are moduli of run-time residues too.
macro_rules! moduli {
    ($([$($generics:tt)*] $numeral:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Modulus for $numeral {
            #[inline]
            fn modulus() -> u64 {
                Self::U64
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> PrimeModulus for $numeral where for<'a> Prime<Self>: Holds {}
    )+};
}

pub trait Holds {}

impl Holds for True {}

moduli!([H: Digits, D: Digit] Dec<H, D>, [] D2, [] D3, [] D4, [] D5, [] D6, [] D7, [] D8, [] D9);

impl<N: Digits + Modulus> Mirrored for Modulo<N> {
    type Value = values::Mod<N>;
    fn value<A: Term>() -> Self::Value {
        A::Digits::U64.into()
    }
}

reify! {
    [N: Digits + Modulus, X: Digits] Residue<N, X> => values::Mod<N> = Modulo::<N>::value::<Self>();
}

spell! {
    [N: Digits, X: Digits] Residue<N, X> => "modulo!(" | X | ", " | N | ")";
}
