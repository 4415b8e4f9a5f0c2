//! Expressions as quotients of polynomials, and equations that are linear in one variable.
//!
//! A quotient is a pair (top, bottom). Nothing is cancelled, so two are compared by cross-multiplying.

use super::canonical::{Collected, Expanded, Negating, Terms, TermsPower, Times, TimesTerm};
use super::eval::{DivisionByZero, Exact};
use super::expression::Expression;
use super::meaning::{Meaning, OnNegate, OnSum};
use super::name::SameName;
use super::tree::Divided;
use crate::list;
use crate::types::kernel::logic::{And, Just, Nothing, Or, True};
use crate::types::kernel::numeral::division::{NatDivRem, NatGcd};
use crate::types::kernel::numeral::school::{Digits, NatEqual, NatLess, NatMul};
use crate::types::kernel::numeral::tables::{D0, D1};
use crate::types::kernel::structure::{Reciprocal, Structure};
use crate::types::kernel::term::{Head, IsEmpty, Select, Tail, Term, Truth};
use crate::types::list::items::{Each, Join};
use frunk_core::hlist::{HCons, HNil};

// What can go wrong.
pub struct NotLinear;
pub struct Unsolvable;

term!([] NotLinear, IsZero = True);
term!([] Unsolvable, IsZero = True);

type Unit = list![(HNil, <Exact as Structure>::One)];
type Top<Q> = Head<Q>;
type Bottom<Q> = Tail<Q>;
type Minus<P, Q> = Collected<P, Each<Negating, Q>>;
type Scaled<C, P> = Each<TimesTerm<(HNil, C)>, P>;

/// Each node as a quotient, with `Value` in place of the variable `X`.
pub struct Quotients<X = HNil, Value = HNil>(X, Value);

impl<X: Term, Value: Term> Meaning for Quotients<X, Value> {
    type Number<N: Digits> = (<Expanded as Meaning>::Number<N>, Unit);
    type I = (<Expanded as Meaning>::I, Unit);
    type Variable<Y: Term> =
        Just<Select<SameName<X, Y>, Value, (Head<<Expanded as Meaning>::Variable<Y>>, Unit)>>;
    type Negate<A: Term> = (Each<Negating, Top<A>>, Bottom<A>);
    type Sum<A: Term, B: Term> = QuotientSum<A, B>;
    type Prod<A: Term, B: Term> = (Times<Top<A>, Top<B>>, Times<Bottom<A>, Bottom<B>>);
    type Invert<A: Term> = Select<Top<A>, Just<(Bottom<A>, Top<A>)>, DivisionByZero>;
    type Pow<A: Term, N: Term> = (TermsPower<Top<A>, N>, TermsPower<Bottom<A>, N>);
}

/// `Just` the quotient A − B, or what went wrong.
pub type Difference<M, A, B> =
    OnSum<M, <A as Expression>::Under<M>, OnNegate<M, <B as Expression>::Under<M>>>;

define! {
    /// a/b + c/d = (ad + cb)/bd, or (a + c)/b if b = d.
    type QuotientSum<A, B> as QuotientSumCall =
        if Minus<Bottom<A>, Bottom<B>> {
            (Collected<Times<Top<A>, Bottom<B>>, Times<Top<B>, Bottom<A>>>, Times<Bottom<A>, Bottom<B>>)
        } else {
            (Collected<Top<A>, Top<B>>, Bottom<A>)
        }

    pub type IsNought<Found> as IsNoughtCall = { Select<Found, Just<IsEmpty<Top<Head<Found>>>>, Found> }

    /// `Just` the tree of X for which A = B, or what went wrong.
    pub type Isolation<A: Expression, B: Expression, X> as IsolationCall =
        if Difference<Quotients, A, B> {
            Linear<A, B, X, Top<Head<Difference<Quotients, A, B>>>>
        } else {
            Difference<Quotients, A, B>
        }

    /// If P = slope·x + constant, then x = −constant/slope.
    type Linear<A: Expression, B: Expression, X, P> as LinearCall =
        if NatEqual<Degree<P, X>, D1> {
            Checked<A, B, X, (Each<Negating, Part<P, X, D0>>, Part<P, X, D1>)>
        } else {
            Select<Or<IsEmpty<P>, Truth<Head<Head<P>>>>, NotLinear, Unsolvable>
        }

    /// The equation may divide by zero just there.
    type Checked<A: Expression, B: Expression, X, Q> as CheckedCall =
        if Difference<Quotients<X, Q>, A, B> { Monic<Reciprocal<Exact, Tail<Head<Bottom<Q>>>>, Q> } else { Unsolvable }

    /// The exponent of X in a monomial.
    type Exponent<M, X> as ExponentCall =
        match M { [] => D0, [F, ..Rest] => Select<SameName<Head<F>, X>, Tail<F>, Exponent<Rest, X>> }

    type Degree<P, X> as DegreeCall = match P { [] => D0, [T, ..Rest] => Greater<Exponent<Head<T>, X>, Degree<Rest, X>> }

    type Greater<A, B> as GreaterCall = { Select<NatLess<A, B>, B, A> }

    type Free<M, X> as FreeCall =
        match M { [] => HNil, [F, ..Rest] => Select<SameName<Head<F>, X>, Rest, HCons<F, Free<Rest, X>>> }

    /// The coefficient of Xᴺ in P.
    type Part<P, X, N> as PartCall = match P {
        [] => HNil,
        [T, ..Rest] => Select<NatEqual<Exponent<Head<T>, X>, N>, HCons<(Free<Head<T>, X>, Tail<T>), Part<Rest, X, N>>, Part<Rest, X, N>>,
    }

    type Monic<C, Q> as MonicCall = { Written<Scaled<C, Top<Q>>, Scaled<C, Bottom<Q>>> }

    /// As the mirror writes it: a true quotient has whole coefficients.
    type Written<P, Q> as WrittenCall =
        if And<Truth<P>, Truth<Head<Head<Q>>>> {
            Over<<Exact as Structure>::Whole<Common<Join<P, Q>>>, P, Q>
        } else {
            Terms<Nothing, P>
        }

    type Over<C, P, Q> as OverCall = { Just<Divided<Head<Terms<Nothing, Scaled<C, P>>>, Head<Terms<Nothing, Scaled<C, Q>>>>> }

    /// The least common denominator of the coefficients.
    type Common<P> as CommonCall =
        match P { [] => D1, [T, ..Rest] => Multiple<Tail<Head<Tail<T>>>, Multiple<Tail<Tail<Tail<T>>>, Common<Rest>>> }

    type Multiple<A, B> as MultipleCall = { NatMul<A, Head<NatDivRem<B, NatGcd<A, B>>>> }
}
