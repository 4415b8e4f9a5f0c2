//! Natural numbers as Peano defined them. A number n is n levels deep, so they reach about
//! 100 at the default recursion limit: they are for teaching, and `nat!` is for work.

use super::digits::{High, Low, Next, Previous};
use super::logic::{AsOrdering, Below, Equal, False, Greater, Less, Ordering, True};
use super::order::Order;
use super::structure::{Element, EuclidGcd, Scalars, Structure};
use super::term::{Loop, Magnitude, Run, Select, Term};
use core::marker::PhantomData;

/// The Peano number 0.
#[derive(Clone, Copy, Default)]
pub struct Zero;

/// The Peano number `N` + 1.
pub struct Succ<N>(PhantomData<N>);

/// The structure ℕ in unary, of [`Zero`], [`Succ`] and [`peano!`](crate::peano).
pub struct Peanos;

/// The recursions that define the arithmetic.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a Peano number",
    note = "a Peano number is `Zero`, or `Succ` of a Peano number"
)]
pub trait Unary: Element<Ring = Peanos> {
    /// self − 1, or 0
    type Pred: Unary;
    /// self + B
    type Add<B: Unary>: Unary;
    /// A − self, or 0
    type TakenFrom<A: Unary>: Unary;
    /// self · B
    type Mul<B: Unary>: Unary;
    /// How self compares with B.
    type Cmp<B: Unary>: Ordering;
}

impl Unary for Zero {
    type Pred = Zero;
    /// 0 + b = b
    type Add<B: Unary> = B;
    /// a − 0 = a
    type TakenFrom<A: Unary> = A;
    /// 0·b = 0
    type Mul<B: Unary> = Zero;
    /// 0 = 0, and 0 < b + 1
    type Cmp<B: Unary> = AsOrdering<Select<B, Less, Equal>>;
}

impl<N: Unary> Unary for Succ<N> {
    type Pred = N;
    /// (n + 1) + b = (n + b) + 1
    type Add<B: Unary> = Succ<N::Add<B>>;
    /// a − (n + 1) = (a − 1) − n
    type TakenFrom<A: Unary> = N::TakenFrom<A::Pred>;
    /// (n + 1)·b = b + n·b
    type Mul<B: Unary> = B::Add<N::Mul<B>>;
    /// n + 1 > 0, and n + 1 compares with b + 1 as n does with b
    type Cmp<B: Unary> = AsOrdering<Select<B, N::Cmp<B::Pred>, Greater>>;
}

term!([] Zero, IsZero = True);
term!([N: Unary] Succ<N>, Digits = Next<N>, Unary = Self);
zero_sized!(Succ<N>);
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
    type Done<S: Term> = Below<<Peanos as Order>::Cmp<S::Tail, B>>;
    type Next<S: Term> = (Succ<<S::Head as Term>::Unary>, <Peanos as Structure>::Sub<S::Tail, B>);
}

type Ten = Succ<<Tally<super::digit::D9> as Term>::Unary>;

define! {
    /// The Peano number for a numeral: 10·high + low.
    type Tally<N> as TallyCall =
        if High<Magnitude<N>> {
            super::structure::Add<
                Peanos,
                Tally<Low<Magnitude<N>>>,
                super::structure::Mul<Peanos, Tally<High<Magnitude<N>>>, Ten>,
            >
        } else {
            TallyDigit<N>
        }

    type TallyDigit<D> as TallyDigitCall =
        if D { Succ<<TallyDigit<Previous<D>> as Term>::Unary> } else { Zero }
}
