//! Long division of numerals.
//!
//! ```text
//! for each digit d of A, from the first at which B could fit:
//!     R = 10·R + d
//!     q = (leading digits of R) ÷ (two leading digits of B, plus 1)    q is right, or 1 short
//!     R = R − q·B
//!     if R ≥ B: R = R − B, q = q + 1
//! ```

use super::digit::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit, Units};
use super::digits::{Dec, Digits, High, Low, NatEqual, Next, Push};
use super::logic::Below;
use super::term::{Head, Loop, Magnitude, Run, Select, Tail, Term, Vanishes};

/// A numeral used only for its length.
pub trait Ruler {
    /// N without as many last digits as self has after its first.
    type Shift<N: Digits>: Digits;
    /// (A ÷ B, A mod B), where the quotient has no more digits than self.
    type Divide<A: Digits, B: Digits>: Term;
}

impl<H: Digits, D> Ruler for Dec<H, D> {
    type Shift<N: Digits> = High<H::Shift<N>>;
    type Divide<A: Digits, B: Digits> = BringDown<H::Divide<A::High, B>, A::Low, B>;
}

macro_rules! single {
    ($($digit:ident)+) => {$(
        impl Ruler for $digit {
            type Shift<N: Digits> = N;
            type Divide<A: Digits, B: Digits> = Subtract<D0, A, B, Estimate<A, B>>;
        }
    )+};
}
single!(D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);

/// The digits of `N` that stand level with the first two of `B`, or before them.
type Leading<N, B> = <High<B> as Ruler>::Shift<N>;
type Estimate<R, B> = Low<Magnitude<Weigh<Leading<R, B>, Magnitude<Divisor<B>>>>>;

define! {
    type Divisor<B: Digits> as DivisorCall = if B::High { Next<Leading<B, B>> } else { B }

    /// R ÷ B for a quotient below 10, found as on a balance with weights 5, 2, 1 and 1.
    type Weigh<R: Digits, B: Digits> as WeighCall =
        { Put<Put<Put<Put<D0, D5, R, B>, D2, R, B>, D1, R, B>, D1, R, B> }

    type Put<Q, Weight: Digit, R: Digits, B: Digits> as PutCall = {
        Select<Below<R::Cmp<B::Scale<Heavier<Q, Weight>, D0, D0>>>, Q, Heavier<Q, Weight>>
    }

    type BringDown<SoFar, D: Digit, B: Digits> as BringDownCall = {
        Subtract<Magnitude<Head<SoFar>>, Partial<SoFar, D>, B, Estimate<Partial<SoFar, D>, B>>
    }

    type Subtract<Q: Digits, R: Digits, B: Digits, D: Digit> as SubtractCall =
        { Correct<Q, R::SubMul<B, D, D0>, B, D> }

    type Correct<Q: Digits, R: Digits, B: Digits, D: Digit> as CorrectCall =
        if Below<R::Cmp<B>> { (Q::Push<D>, R) } else { (Q::Push<Units<D, D1>>, R::SubMul<B, D1, D0>) }

    /// (A ÷ B, A mod B), for B ≠ 0.
    pub type NatDivRem<A, B> as NatDivRemCall =
        if NatEqual<B, D1> {
            (A::Digits, D0)
        } else {
            <<B::Digits as Ruler>::Shift<A::Digits> as Ruler>::Divide<A::Digits, B::Digits>
        }
}

type Heavier<Q, Weight> = Units<Low<Magnitude<Q>>, Weight>;
type Partial<SoFar, D> = Push<Magnitude<Tail<SoFar>>, D>;
pub type NatRem<A, B> = Tail<NatDivRem<A, B>>;

/// (a, b) ↦ (b, a mod b), until b = 0.
pub struct NatEuclid;

impl Loop for NatEuclid {
    type Done<S: Term> = Vanishes<S::Tail>;
    type Next<S: Term> = (S::Tail, NatRem<S::Head, S::Tail>);
}

pub type NatGcd<A, B> = Head<Run<NatEuclid, (Magnitude<A>, Magnitude<B>)>>;
