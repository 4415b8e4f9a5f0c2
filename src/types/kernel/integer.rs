//! Integers: a sign and a decimal numeral.

use super::logic::{And, AsOrdering, Bool, Greater, Less, Not, Opposite, True, Xor};
use super::numeral::division::{NatDivRem, NatGcd};
use super::numeral::school::{Digits, NatAdd, NatCmp, NatLess, NatMul, NatSub, Next};
use super::numeral::tables::{D0, D1};
use super::order::Order;
use super::structure::{Scalars, Structure};
use super::term::{Force, Head, Magnitude, Select, Tail, Term, Thunk, Truth, Vanishes};
use super::whole::{Integers, Minus, Plus};

term!([N: Digits] Plus<N>, IsZero = Vanishes<N>, Digits = N, Ring = Integers);
term!([N: Digits] Minus<N>, Head = True, Digits = N, Ring = Integers);
element!([N: Digits] Plus<N>: Integers);
element!([N: Digits] Minus<N>: Integers);

pub type IsNegative<Z> = Truth<Head<Z>>;
/// −|N| if `Negative` holds, else |N|.
pub type Signed<Negative, N> = Force<Signing<Negative, N>>;

/// The call of [`Signed`].
pub struct Signing<Negative, N>(Negative, N);

impl<Negative: Term, N: Term> Thunk for Signing<Negative, N> {
    type Value = <And<Truth<Negative>, Truth<N>> as Bool>::Sign<Magnitude<N>>;
}

type Opposed<A, B> = Xor<IsNegative<A>, IsNegative<B>>;

impl Structure for Integers {
    type Zero = Plus<D0>;
    type One = Plus<D1>;
    type Add<A: Term, B: Term> = Combine<A, IsNegative<B>, B>;
    type Sub<A: Term, B: Term> = Combine<A, Not<IsNegative<B>>, B>;
    type Mul<A: Term, B: Term> = Signed<Opposed<A, B>, NatMul<A, B>>;
    type DivRem<A: Term, B: Term> = RaiseRemainder<A, B, NatDivRem<A, B>>;
    type Normalizer<A: Term> = Signed<IsNegative<A>, D1>;
    type Gcd<A: Term, B: Term> = Plus<Magnitude<NatGcd<A, B>>>;
    type Whole<Z: Term> = Self::Cast<Z>;
    type Cast<A: Term> = <IsNegative<A> as Bool>::Sign<A::Digits>;
    whole_numbers!(IsRing = True);
}

impl Scalars for Integers {}

impl Order for Integers {
    type Cmp<A: Term, B: Term> = AsOrdering<
        Select<
            Opposed<A, B>,
            Select<IsNegative<A>, Less, Greater>,
            Select<IsNegative<A>, Opposite<NatCmp<A, B>>, NatCmp<A, B>>,
        >,
    >;
    type IsOrdered = True;
}

define! {
    /// A − |B| if `Negative` holds, else A + |B|.
    type Combine<A, Negative: Bool, B> as CombineCall =
        if Xor<IsNegative<A>, Negative> { Excess<A, B> } else { Signed<Negative, NatAdd<A, B>> }

    /// |A| − |B|, with its sign turned if A is negative.
    type Excess<A, B> as ExcessCall =
        if NatLess<A, B> {
            Signed<Not<IsNegative<A>>, NatSub<B, A>>
        } else {
            Signed<IsNegative<A>, NatSub<A, B>>
        }

    /// From |A| = q·|B| + r to the division whose remainder is not negative.
    type RaiseRemainder<A, B, QR> as RaiseRemainderCall =
        if And<IsNegative<A>, Truth<Tail<QR>>> {
            (Signed<Opposed<A, B>, Next<Head<QR>>>, Plus<NatSub<B, Tail<QR>>>)
        } else {
            (Signed<Opposed<A, B>, Head<QR>>, Plus<Magnitude<Tail<QR>>>)
        }
}
