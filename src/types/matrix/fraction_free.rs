//! Elimination over a field of fractions, without the fractions.
//!
//! Each row is multiplied out to whole entries. From then on every entry is a minor, so each
//! division is exact and needs no gcd. The answer is put in lowest terms once, at the end.
//! Here `R` is the ring of numerators.

use super::elimination::PivotFirst;
use super::rows::{DotOf, Indented, PlusMultiple, Scaled};
use crate::types::kernel::logic::{And, Just, Nothing, Or};
use crate::types::kernel::structure::{Div, Neg, Structure};
use crate::types::kernel::term::{Head, Select, Tail, Term, Truth, Vanishes};
use crate::types::list::items::{AllZero, Each, Heads, Reversed, Tails};
use crate::types::rings::construction::Conjugating;
use crate::types::rings::fraction::{LowestTerms, Without};
use frunk_core::hlist::{HCons, HNil};

action! {
    /// A row's 2×2 minors with the pivot row, over the previous pivot, which divides them.
    Condensing<R: Structure, Pivot: Term, Previous: Term> =
        |Row| Minors<R, Head<Pivot>, Head<Row>, Tail<Row>, Tail<Pivot>, Previous>;
    Clearing<R: Structure> = |Row| Each<Times<R, Denominator<R, Row>>, Row>;
    Times<R: Structure, Multiple: Term> = |X| R::Mul<Head<X>, Div<R, Multiple, Tail<X>>>;
    Dividing<R: Structure, D: Term> = |X| Div<R, X, D>;
    Cancelling<R: Structure, Top: Term, D: Term> = |Row| Cancelled<R, Row, Top, R::Gcd<Head<Reversed<Row>>, D>, D>;
    Over<R: Structure, D: Term> = |X| LowestTerms<R, X, D>;
}

/// The rows, each times the common denominator of its entries.
pub type WholeRows<R, Rows> = Each<Clearing<R>, Rows>;

define! {
    /// The least common multiple of a row's denominators.
    pub type Denominator<R: Structure, Row> as DenominatorCall =
        match Row { [] => R::One, [X, ..Rest] => Multiple<R, Tail<X>, Denominator<R, Rest>> }

    type Multiple<R: Structure, A, B> as MultipleCall = { R::Mul<B, Div<R, A, R::Gcd<B, A>>> }

    /// (P·x − H·y) / Previous, for each x of Xs and y of Ys.
    type Minors<R: Structure, P, H, Xs, Ys, Previous> as MinorsCall =
        if Xs {
            HCons<
                Div<R, R::Sub<R::Mul<Head<Xs>, P>, R::Mul<Head<Ys>, H>>, Previous>,
                Minors<R, P, H, Tail<Xs>, Tail<Ys>, Previous>,
            >
        } else {
            HNil
        }

    /// Bareiss's echelon form.
    pub type Condensed<R: Structure, Rows, Previous> as CondensedCall =
        if And<Truth<Rows>, Truth<Head<Rows>>> { FirstColumn<R, Rows, Previous> } else { Rows }

    type FirstColumn<R: Structure, Rows, Previous> as FirstColumnCall =
        if AllZero<Heads<Rows>> { Indented<R, Condensed<R, Tails<Rows>, Previous>> } else { Eliminate<R, PivotFirst<Rows>, Previous> }

    type Eliminate<R: Structure, Rows, Previous> as EliminateCall = {
        HCons<Head<Rows>, Indented<R, Condensed<R, Each<Condensing<R, Head<Rows>, Previous>, Tail<Rows>>, Head<Head<Rows>>>>>
    }

    /// The reduced echelon form of rows of fractions.
    pub type Reduced<R: Structure, Rows> as ReducedCall = { FromEchelon<R, Condensed<R, WholeRows<R, Rows>, R::One>> }

    type FromEchelon<R: Structure, Rows> as FromEchelonCall = { Divided<R, Rows, LastPivot<Rows, R::One>> }

    type Divided<R: Structure, Rows, D> as DividedCall = { InLowestTerms<R, Substituted<R, Rows, D>, D> }

    type InLowestTerms<R: Structure, Rows, D> as InLowestTermsCall = { Each<Cancelling<R, Head<Rows>, D>, Rows> }

    /// By Sylvester's identity D divides each 2×2 minor. So what an entry shares with D divides
    /// what the top of its column shares, times G, which the end of its row does. That spares most gcds.
    type Cancelled<R: Structure, Row, Top, G, D> as CancelledCall =
        if Row {
            HCons<
                Without<R, Head<Row>, D, R::Gcd<Head<Row>, R::Gcd<D, R::Mul<G, R::Gcd<Head<Top>, D>>>>>,
                Cancelled<R, Tail<Row>, Tail<Top>, G, D>,
            >
        } else {
            HNil
        }

    type LastPivot<Rows, Before> as LastPivotCall =
        if AllZero<Head<Rows>> { Before } else { LastPivot<Tail<Rows>, Against<Head<Rows>, Head<Rows>>> }

    /// The entry of `Row` where `Lower` has its pivot. There must be one.
    type Against<Row, Lower> as AgainstCall = if Head<Lower> { Head<Row> } else { Against<Tail<Row>, Tail<Lower>> }

    /// D times the reduced form, where D is the last pivot. By Cramer's rule it is whole.
    type Substituted<R: Structure, Rows, D> as SubstitutedCall =
        if AllZero<Head<Tail<Rows>>> { Rows } else { SubstituteTop<R, Head<Rows>, D, Substituted<R, Tail<Rows>, D>> }

    type SubstituteTop<R: Structure, Top, D, Rest> as SubstituteTopCall =
        { HCons<Each<Dividing<R, Against<Top, Top>>, Less<R, Top, D, Rest>>, Rest> }

    /// D·Top, less each lower row times the entry of Top over its pivot.
    type Less<R: Structure, Top, D, Rows> as LessCall =
        if AllZero<Head<Rows>> {
            Scaled<R, D, Top>
        } else {
            PlusMultiple<R, Less<R, Top, D, Tail<Rows>>, Neg<R, Against<Top, Head<Rows>>>, Head<Rows>>
        }

    // Gram and Schmidt. If Dₖ is the Gram determinant of the first k rows, then Dₖ times the next
    // orthogonal vector is whole. `Done` has the pairs (that vector, Dₖ₊₁), the last first.

    /// `Just` the rows of fractions made orthogonal, or `Nothing`.
    pub type Orthogonalized<R: Structure, Rows, Done> as OrthogonalizedCall =
        if Rows { NextVector<R, Rows, Done, Rejected<R, Head<WholeRows<R, HCons<Head<Rows>, HNil>>>, Done>> } else { Just<HNil> }

    type NextVector<R: Structure, Rows, Done, U> as NextVectorCall =
        if Or<Truth<AllZero<U>>, And<Truth<Tail<Rows>>, Vanishes<Gram<R, Rows, U>>>> {
            Nothing
        } else {
            Before<
                Each<Over<R, R::Mul<Latest<R, Done>, Denominator<R, Head<Rows>>>>, U>,
                Orthogonalized<R, Tail<Rows>, HCons<(U, Gram<R, Rows, U>), Done>>,
            >
        }

    type Gram<R: Structure, Rows, U> as GramCall = { Inner<R, Head<WholeRows<R, HCons<Head<Rows>, HNil>>>, U> }

    type Inner<R: Structure, V, U> as InnerCall = { DotOf<R, V, Each<Conjugating<R>, U>> }

    type Latest<R: Structure, Done> as LatestCall = { Select<Done, Tail<Head<Done>>, R::One> }

    type Rejected<R: Structure, V, Done> as RejectedCall = match Done {
        [] => V,
        [Last, ..Earlier] => Minors<R, Tail<Last>, Inner<R, V, Head<Last>>, Rejected<R, V, Earlier>, Head<Last>, Latest<R, Earlier>>,
    }

    pub type Before<U, Rest> as BeforeCall = { Select<Rest, Just<HCons<U, Head<Rest>>>, Nothing> }
}
