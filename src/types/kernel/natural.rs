//! Decimal natural numbers.

use super::logic::{False, True};
use super::numeral::division::{NatDivRem, NatGcd};
use super::numeral::school::{Dec, Digits, NatAdd, NatCmp, NatMul, NatSub};
use super::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit};
use super::order::Order;
use super::results::Numerals;
use super::structure::{Scalars, Structure};
use super::term::Term;
use super::whole::Naturals;

/// What the two kinds of natural number, and the integers, say alike about themselves.
macro_rules! whole_numbers {
    (IsRing = $is_ring:ty $(, Results = $results:ty)?) => {
        type __Results = $crate::__or_else!($($results)?; $crate::types::kernel::results::Elements);
        type Conjugate<A: Term> = A;
        type Family = $crate::types::kernel::structure::Scalar<Self>;
        type Base = Self;
        type Height = $crate::types::kernel::numeral::tables::D0;
        type Ancestor<Height: Term> = Self;
        type Embed<A: Term> = A;
        type IsRing = $is_ring;
        type HasOne = $crate::types::True;
        type IsCommutative = $crate::types::True;
        type DecidesUnits = $crate::types::True;
        type IsDomain = $crate::types::True;
        type IsEuclidean = $crate::types::True;
        type IsField = $crate::types::False;
        type IsFractions = $crate::types::False;
        /// Only ±1 has an inverse.
        type Invert<A: Term> = $crate::types::kernel::term::Select<
            $crate::types::kernel::numeral::school::NatEqual<
                A,
                $crate::types::kernel::numeral::tables::D1,
            >,
            $crate::types::Just<A>,
            $crate::types::Nothing,
        >;
    };
}

impl Structure for Naturals {
    type Zero = D0;
    type One = D1;
    type Add<A: Term, B: Term> = NatAdd<A, B>;
    type Sub<A: Term, B: Term> = NatSub<A, B>;
    type Mul<A: Term, B: Term> = NatMul<A, B>;
    type DivRem<A: Term, B: Term> = NatDivRem<A, B>;
    type Normalizer<A: Term> = D1;
    type Gcd<A: Term, B: Term> = NatGcd<A, B>;
    type Whole<Z: Term> = Z::Digits;
    type Cast<A: Term> = A::Digits;
    whole_numbers!(IsRing = False, Results = Numerals);
}

impl Scalars for Naturals {}

impl Order for Naturals {
    type Cmp<A: Term, B: Term> = NatCmp<A, B>;
    type IsOrdered = True;
}

element!([H: Digits, D: Digit] Dec<H, D>: Naturals, Sum = Right::__SumAfterTens<H, D>, Prod = Right::__ProdAfter<Self>);

macro_rules! single {
    ($($digit:ident)+) => { $(element!([] $digit: Naturals, Sum = Right::__SumAfter<Self>, Prod = Right::__ProdAfter<Self>);)+ };
}

single!(D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);
