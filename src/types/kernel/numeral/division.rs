//! Long division of numerals, and Euclid's algorithm.
//!
//! ```text
//! for each digit d of A, from the first at which B could fit:
//!     R = 10·R + d
//!     q = (leading digits of R) ÷ (two leading digits of B, plus 1)    q is right, or 1 short
//!     R = R − q·B
//!     if R ≥ B: R = R − B, q = q + 1
//! ```
//!
//! This is the inner loop of every fraction, so each step is an associated type of the thing that
//! decides it. That takes a third of the projections that `define!` would.

use super::school::{Dec, Digits, High, Low};
use super::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit};
use crate::types::kernel::logic::{Bool, False, SaysGreater, SaysLess, True};
use crate::types::kernel::term::{Magnitude, Term};
use core::marker::PhantomData;

/// What a numeral does as a divisor.
pub trait Divisor {
    /// N without as many last digits as self has after its first.
    type Shift<N: Digits>: Digits;
    /// Q times what leading digits are divided by for an estimate.
    type Bound<Q: Digit>: Digits;
    /// A ÷ B, where the quotient has no more digits than self.
    type Steps<A: Digits, B: Digits>: Division;
    /// A ÷ self
    type Into<A: Digits>: Division;
    /// (self, A mod self); or (A, 0) if self is 0.
    type Euclid<A: Digits>: Pair;
    /// gcd(A, self)
    type Gcd<A: Digits>: Digits;
}

/// A pair (quotient, remainder).
pub trait Division: Term {
    type Remainder: Digits;
    /// The division so far, with the next digit D of the dividend.
    type BringDown<D: Digit, B: Digits>: Division;
    /// The division with one more digit of the quotient, which is D or D + 1.
    type Settle<D: Digit, B: Digits>: Division;
}

/// A pair in Euclid's algorithm.
pub trait Pair {
    type Next: Pair;
    type Gcd: Digits;
}

/// The two decisions that "is the remainder less than this multiple?" makes.
pub trait FallsShort {
    /// The half of a search that holds the answer.
    type Half<Lower: Search, Upper: Search>: Search;
    /// The finished step, for the estimate D.
    type Correct<Q: Digits, D: Digit, R: Digits, B: Digits>: Division;
}

impl FallsShort for True {
    type Half<Lower: Search, Upper: Search> = Lower;
    type Correct<Q: Digits, D: Digit, R: Digits, B: Digits> = (Q::Push<D>, R);
}

impl FallsShort for False {
    type Half<Lower: Search, Upper: Search> = Upper;
    type Correct<Q: Digits, D: Digit, R: Digits, B: Digits> =
        (Q::Push<D::Next>, R::SubMul<B, D1, D0>);
}

/// A search for a quotient below 10.
pub trait Search {
    type Find<R: Digits, B: Digits>: Digit;
}

/// The search that asks whether the quotient is below `Q`.
pub struct Ask<Lower, Q, Upper>(PhantomData<(Lower, Q, Upper)>);

impl<Lower: Search, Q: Digit, Upper: Search> Search for Ask<Lower, Q, Upper> {
    type Find<R: Digits, B: Digits> =
        <<SaysLess<<Leading<R, B> as Digits>::Cmp<B::Bound<Q>>> as FallsShort>::Half<Lower, Upper> as Search>::Find<R, B>;
}

/// The search between 0 and 1. Its comparison is the one that ended Euclid's previous step.
pub struct AtMostOne;

impl Search for AtMostOne {
    type Find<R: Digits, B: Digits> =
        Low<Magnitude<<SaysGreater<B::Cmp<R>> as Bool>::Select<D0, D1>>>;
}

/// It leans to small quotients, which are most of Euclid's.
type Quotients = Ask<AtMostOne, D2, Ask<Ask<D2, D3, D3>, D4, Large>>;
type Large = Ask<Ask<D4, D5, Ask<D5, D6, D6>>, D7, Ask<D7, D8, Ask<D8, D9, D9>>>;

/// The digits of `N` that stand level with the first two of `B`, or before them.
type Leading<N, B> = <High<B> as Divisor>::Shift<N>;
type Estimate<R, B> = <Quotients as Search>::Find<R, B>;
type Step<Q, R, B> = <(Q, R) as Division>::Settle<Estimate<R, B>, B>;

impl<Q: Digits, R: Digits> Division for (Q, R) {
    type Remainder = R;
    type BringDown<D: Digit, B: Digits> = Step<Q, R::Push<D>, B>;
    type Settle<D: Digit, B: Digits> =
        <SaysLess<<R::SubMul<B, D, D0> as Digits>::Cmp<B>> as FallsShort>::Correct<
            Q,
            D,
            R::SubMul<B, D, D0>,
            B,
        >;
}

impl<A: Digits, B: Digits> Pair for (A, B) {
    type Next = B::Euclid<A>;
    type Gcd = B::Gcd<A>;
}

type Twice<P> = <<P as Pair>::Next as Pair>::Next;

/// The same for every divisor but 0. Seven steps of Euclid's side by side cost one of depth.
macro_rules! nonzero {
    () => {
        type Euclid<A: Digits> = (Self, <Self::Into<A> as Division>::Remainder);
        type Gcd<A: Digits> = <Twice<Twice<Twice<Self::Euclid<A>>>> as Pair>::Gcd;
    };
}

type BringDown<SoFar, D, B> = <SoFar as Division>::BringDown<D, B>;
type LongDivision<A, B> = <<B as Divisor>::Shift<A> as Divisor>::Steps<A, B>;

impl<H: Digits, D: Digit> Divisor for Dec<H, D> {
    type Shift<N: Digits> = H::Shift<N::High>;
    type Bound<Q: Digit> = <H::Shift<Self> as Digits>::Scale<Q, Q>;
    /// Two digits a call, which costs less depth.
    type Steps<A: Digits, B: Digits> = BringDown<
        BringDown<<H::High as Divisor>::Steps<High<A::High>, B>, Low<A::High>, B>,
        A::Low,
        B,
    >;
    type Into<A: Digits> = LongDivision<A, Self>;
    nonzero!();
}

macro_rules! single {
    ($($digit:ident)+ => $rest:tt) => { $(single!(@ $digit $rest);)+ };
    (@ $digit:ident { $($rest:tt)+ }) => {
        impl Divisor for $digit {
            type Shift<N: Digits> = N;
            type Bound<Q: Digit> = <Self as Digits>::Scale<Q, D0>;
            $($rest)+
        }

        impl Search for $digit {
            type Find<R: Digits, B: Digits> = Self;
        }
    };
}

single!(D0 => {
    type Steps<A: Digits, B: Digits> = (D0, A);
    type Into<A: Digits> = (D0, A);
    type Euclid<A: Digits> = (A, D0);
    type Gcd<A: Digits> = A;
});
single!(D1 => {
    type Steps<A: Digits, B: Digits> = Step<D0, A, B>;
    type Into<A: Digits> = (A, D0);
    type Euclid<A: Digits> = (D1, D0);
    type Gcd<A: Digits> = D1;
});
single!(D2 D3 D4 D5 D6 D7 D8 D9 => {
    type Steps<A: Digits, B: Digits> = Step<D0, A, B>;
    type Into<A: Digits> = LongDivision<A, Self>;
    nonzero!();
});

/// (A ÷ B, A mod B), of the magnitudes of any terms.
pub type NatDivRem<A, B> = <Magnitude<B> as Divisor>::Into<Magnitude<A>>;
/// |A| mod |B|
pub type NatRem<A, B> = <NatDivRem<A, B> as Division>::Remainder;
pub type NatGcd<A, B> = <Magnitude<B> as Divisor>::Gcd<Magnitude<A>>;
