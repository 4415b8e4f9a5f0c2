//! Natural numbers as Peano defined them. A number n is n levels deep, so they reach about
//! 100 at the default recursion limit: they are for teaching, and `nat!` is for work.

use super::euclid::EuclidGcd;
use super::logic::{False, SaysLess, True};
use super::numeral::school::{High, Low, Next, Previous};
use super::numeral::tables::D9;
use super::order::Order;
use super::run::{Loop, Run};
use super::structure::{Add, Mul, Scalars, Structure};
use super::term::{Magnitude, Term};
use super::unary::{Succ, Unary, Zero};
use super::whole::Peanos;

term!([] Zero, IsZero = True, Ring = Peanos);
term!([N: Unary] Succ<N>, Digits = Next<N>, Unary = Self, Ring = Peanos);
element!([] Zero: Peanos);
element!([N: Unary] Succ<N>: Peanos);

impl Structure for Peanos {
    type Zero = Zero;
    type One = Succ<Zero>;
    type Add<A: Term, B: Term> = <A::Unary as Unary>::Add<B::Unary>;
    type Sub<A: Term, B: Term> = <B::Unary as Unary>::TakenFrom<A::Unary>;
    type Mul<A: Term, B: Term> = <A::Unary as Unary>::Mul<B::Unary>;
    type DivRem<A: Term, B: Term> = Run<TakeAway<B>, (Zero, A)>;
    type Normalizer<A: Term> = Succ<Zero>;
    type Gcd<A: Term, B: Term> = EuclidGcd<Self, A, B>;
    type Whole<Z: Term> = Tally<Z::Digits>;
    type Cast<A: Term> = A::Unary;
    whole_numbers!(IsRing = False);
}

impl Scalars for Peanos {}

impl Order for Peanos {
    type Cmp<A: Term, B: Term> = <A::Unary as Unary>::Cmp<B::Unary>;
    type IsOrdered = True;
}

/// (q, r) ↦ (q + 1, r − B), until r < B.
pub struct TakeAway<B>(B);

impl<B: Term> Loop for TakeAway<B> {
    type Done<S: Term> = SaysLess<<Peanos as Order>::Cmp<S::Tail, B>>;
    type Next<S: Term> = (Succ<<S::Head as Term>::Unary>, <Peanos as Structure>::Sub<S::Tail, B>);
}

type Ten = Succ<<Tally<D9> as Term>::Unary>;

define! {
    /// The Peano number for a numeral: 10·high + low.
    type Tally<N> as TallyCall =
        if High<Magnitude<N>> {
            Add<
                Peanos,
                Tally<Low<Magnitude<N>>>,
                Mul<Peanos, Tally<High<Magnitude<N>>>, Ten>,
            >
        } else {
            TallyDigit<N>
        }

    type TallyDigit<D> as TallyDigitCall =
        if D { Succ<<TallyDigit<Previous<D>> as Term>::Unary> } else { Zero }
}
