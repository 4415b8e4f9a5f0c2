//! The canonical form of a polynomial expression.
//!
//! A monomial is a list of (variable, exponent) in the order of the names. A polynomial is a
//! list of (monomial, coefficient), with the monomials descending as in a dictionary.

use super::calculus::Whole;
use super::eval::{Exact, Imaginary, NotPolynomial, OneOver};
use super::meaning::Meaning;
use super::name::NameCmp;
use super::tree::{Added, Divided, Imag, Multiplied, Negated, Num, Raised, Subtracted};
use crate::list;
use crate::types::kernel::integer::IsNegative;
use crate::types::kernel::logic::{
    And, Just, Nothing, Opposite, Or, Ordering, SaysGreater, Tied, True,
};
use crate::types::kernel::numeral::school::{Digits, Half, IsOdd, NatAdd, NatEqual};
use crate::types::kernel::numeral::tables::{D0, D1};
use crate::types::kernel::order::{ListOf, Order, PairOf};
use crate::types::kernel::structure::{Add, Mul, Neg, Structure};
use crate::types::kernel::term::{Head, IsEmpty, Magnitude, Select, Tail, Term, Truth, Vanishes};
use crate::types::kernel::whole::Naturals;
use crate::types::kernel::whole::Plus;
use crate::types::list::items::Each;
use crate::types::rings::fraction::Rationals;
use frunk_core::hlist::{HCons, HNil};

/// An earlier name is the greater variable.
pub struct Variables;

impl Order for Variables {
    type Cmp<X: Term, Y: Term> = Opposite<NameCmp<X, Y>>;
    type IsOrdered = True;
}

type MonomialCmp<M, N> = <ListOf<PairOf<Variables, Naturals>> as Order>::Cmp<M, N>;
type Constant<C> = Cons<(HNil, C), HNil>;

/// Each node as a polynomial.
pub struct Expanded;

impl Meaning for Expanded {
    type Number<N: Digits> = Constant<<Exact as Structure>::Whole<N>>;
    type I = list![(HNil, Imaginary)];
    type Variable<X: Term> = Just<list![(list![(X, D1)], <Exact as Structure>::One)]>;
    type Negate<P: Term> = Each<Negating, P>;
    type Sum<P: Term, Q: Term> = Collected<P, Q>;
    type Prod<P: Term, Q: Term> = Times<P, Q>;
    type Invert<P: Term> = OverConstant<P>;
    type Pow<P: Term, N: Term> = TermsPower<P, N>;
}

action! {
    Negating = |T| (Head<T>, Neg<Exact, Tail<T>>);
    TimesTerm<S: Term> = |T| (Merge<Head<S>, Head<T>>, Mul<Exact, Tail<S>, Tail<T>>);
    Factor = |Pair| Select<NatEqual<Tail<Pair>, D1>, Head<Pair>, Raised<Head<Pair>, Plus<Magnitude<Tail<Pair>>>>>;
}

define! {
    /// The term before the others, unless its coefficient is zero.
    type Cons<T, P> as ConsCall = { Select<Tail<T>, HCons<T, P>, P> }

    pub type Collected<P, Q> as CollectedCall =
        if And<Truth<P>, Truth<Q>> { PlusBy<MonomialCmp<Head<Head<P>>, Head<Head<Q>>>, P, Q> } else { Select<P, P, Q> }

    type PlusBy<O: Ordering, P, Q> as PlusByCall =
        if Tied<O> {
            Cons<(Head<Head<P>>, Add<Exact, Tail<Head<P>>, Tail<Head<Q>>>), Collected<Tail<P>, Tail<Q>>>
        } else {
            HCons<Head<Select<SaysGreater<O>, P, Q>>, Collected<Select<SaysGreater<O>, Tail<P>, P>, Select<SaysGreater<O>, Q, Tail<Q>>>>
        }

    /// The product of two monomials.
    type Merge<M, N> as MergeCall =
        if And<Truth<M>, Truth<N>> { MergeBy<NameCmp<Head<Head<N>>, Head<Head<M>>>, M, N> } else { Select<M, M, N> }

    type MergeBy<O: Ordering, M, N> as MergeByCall =
        if Tied<O> {
            HCons<(Head<Head<M>>, NatAdd<Tail<Head<M>>, Tail<Head<N>>>), Merge<Tail<M>, Tail<N>>>
        } else {
            HCons<Head<Select<SaysGreater<O>, M, N>>, Merge<Select<SaysGreater<O>, Tail<M>, M>, Select<SaysGreater<O>, N, Tail<N>>>>
        }

    pub type Times<P, Q> as TimesCall = match P { [] => HNil, [T, ..Rest] => Collected<Each<TimesTerm<T>, Q>, Times<Rest, Q>> }

    pub type TermsPower<P, N> as TermsPowerCall =
        if N { TimesIf<IsOdd<N>, Squared<TermsPower<P, Half<N>>>, P> } else { list![(HNil, <Exact as Structure>::One)] }

    type Squared<P> as SquaredCall = { Times<P, P> }

    type TimesIf<C, P, Q> as TimesIfCall = if C { Times<Q, P> } else { P }

    /// The leading monomial is empty only in a constant.
    type OverConstant<P> as OverConstantCall =
        if Head<Head<P>> { NotPolynomial } else { AsConstant<OneOver<Select<P, Tail<Head<P>>, <Exact as Structure>::Zero>>> }

    type AsConstant<Z> as AsConstantCall = { Select<Z, Just<list![(HNil, Head<Z>)]>, Z> }

    // From a polynomial back to a tree, as the mirror writes it. `Sum` is `Just` the terms so far.

    pub type Tree<Found> as TreeCall = if Found { Terms<Nothing, Head<Found>> } else { Found }

    pub type Terms<Sum, P> as TermsCall = match P {
        [] => Select<Sum, Sum, Just<Num<D0>>>,
        [T, ..Rest] => Terms<AddTerm<Sum, Head<Tail<T>>, Tail<Tail<T>>, Each<Factor, Head<T>>>, Rest>,
    }

    type AddTerm<Sum, Re, Im, Factors> as AddTermCall =
        if And<Truth<Re>, Truth<Im>> {
            AddComplex<Sum, Re, Im, Factors>
        } else {
            AddReal<Sum, Select<Im, Im, Re>, Select<Im, HCons<Imag, Factors>, Factors>>
        }

    type AddComplex<Sum, Re, Im, Factors> as AddComplexCall =
        if Factors {
            AddReal<Sum, <Rationals as Structure>::One, HCons<Head<AddComplex<Nothing, Re, Im, HNil>>, Factors>>
        } else {
            AddReal<AddReal<Sum, Re, HNil>, Im, list![Imag]>
        }

    /// The first term carries its own sign, and a later one is added or subtracted.
    type AddReal<Sum, C, Factors> as AddRealCall =
        if Sum {
            Joined<Head<Sum>, IsNegative<Head<C>>, Leading<Plus<Magnitude<Head<C>>>, Tail<C>, Factors>>
        } else {
            Just<Leading<Head<C>, Tail<C>, Factors>>
        }

    type Joined<Sum, Negative, T> as JoinedCall = { Just<Select<Negative, Subtracted<Sum, T>, Added<Sum, T>>> }

    /// N/D times the factors, without a coefficient of ±1.
    type Leading<N, D, Factors> as LeadingCall =
        if Or<IsEmpty<Factors>, Vanishes<And<NatEqual<N, D1>, NatEqual<D, D1>>>> {
            Product<Select<NatEqual<D, D1>, Whole<N>, Divided<Whole<N>, Num<Magnitude<D>>>>, Factors>
        } else {
            Product<Select<IsNegative<N>, Negated<Head<Factors>>, Head<Factors>>, Tail<Factors>>
        }

    type Product<First, Factors> as ProductCall =
        match Factors { [] => First, [F, ..Rest] => Product<Multiplied<First, F>, Rest> }
}
