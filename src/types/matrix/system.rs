//! Gaussian elimination, and what it tells: rank, kernel, solutions and spans.

use super::AnyMatrix;
use super::arrange::Holding;
use super::rows::{
    Abreast, Across, AllZero, DotOf, Heads, Indented, MinusOne, PlusMultiple, Repeat, Scaled, Tails,
};
use super::shape::{SameColumns, SameRows};
use super::vector::{Fits, Size};
use crate::types::arithmetic::SameRing;
use crate::types::constants::ToConst;
use crate::types::digit::D0;
use crate::types::digits::{NatEqual, Next, Previous};
use crate::types::fraction::Fractions;
use crate::types::lift::AllIn;
use crate::types::logic::{And, Just, Nothing};
use crate::types::sequence::{At, Each, Join, Prepend, Reversed, Singleton, Take};
use crate::types::structure::{Div, Mod, Neg, Structure};
use crate::types::term::{Head, Select, Tail, Term, Truth};
use frunk_core::hlist::{HCons, HNil};

action! {
    /// A row without its first entry, which the pivot row has cleared.
    Clearing<R: Structure, Pivot: Term> =
        |Row| PlusMultiple<R, Tail<Row>, Neg<R, Div<R, Head<Row>, Head<Pivot>>>, Tail<Pivot>>;
    /// A solution of the later rows, with the unknown that the pivot row determines.
    Substituting<R: Structure, Pivot: Term> = |X| HCons<Neg<R, Div<R, DotOf<R, Tail<Pivot>, X>, Head<Pivot>>>, X>;
    Shortening<N: Term> = |X| Take<X, N>;
    Embedding<R: Structure> = |X| R::Embed<X>;
}

define! {
    /// The rows with the first that does not begin with zero exchanged for the top one.
    pub type PivotFirst<Rows> as PivotFirstCall =
        if Head<Head<Rows>> { Rows } else { HCons<FirstPivot<Rows>, PutBack<Head<Rows>, Tail<Rows>>> }

    type FirstPivot<Rows> as FirstPivotCall = if Head<Head<Rows>> { Head<Rows> } else { FirstPivot<Tail<Rows>> }

    type PutBack<Top, Rows> as PutBackCall =
        if Head<Head<Rows>> { HCons<Top, Tail<Rows>> } else { HCons<Head<Rows>, PutBack<Top, Tail<Rows>>> }

    /// An echelon form, one column at a time.
    pub type Upper<R: Structure, Rows> as UpperCall =
        if And<Truth<Rows>, Truth<Head<Rows>>> { FirstColumn<R, Rows> } else { Rows }

    type FirstColumn<R: Structure, Rows> as FirstColumnCall =
        if AllZero<Heads<Rows>> { Indented<R, Upper<R, Tails<Rows>>> } else { Eliminate<R, PivotFirst<Rows>> }

    type Eliminate<R: Structure, Rows> as EliminateCall =
        { HCons<Head<Rows>, Indented<R, Upper<R, Each<Clearing<R, Head<Rows>>, Tail<Rows>>>>> }

    /// An echelon form with canonical pivots and only remainders above them, from the bottom up.
    /// Over a field the pivots are 1 and the remainders 0.
    pub type Reduced<R: Structure, Rows> as ReducedCall =
        match Rows { [] => HNil, [Top, ..Rest] => ReduceTop<R, Top, Reduced<R, Rest>> }

    type ReduceTop<R: Structure, Top, Rest> as ReduceTopCall = { HCons<ClearAll<R, Canonical<R, Top>, Rest>, Rest> }

    type ClearAll<R: Structure, Row, Rows> as ClearAllCall =
        match Rows { [] => Row, [Lower, ..Rest] => ClearAll<R, ClearAt<R, Row, Lower>, Rest> }

    /// The row less the multiple of `Lower` that leaves a remainder where `Lower` has its pivot.
    type ClearAt<R: Structure, Row, Lower> as ClearAtCall =
        match Lower { [] => HNil, [H, ..T] => ClearFrom<R, Row, H, T> }

    type ClearFrom<R: Structure, Row, H, T> as ClearFromCall =
        if H {
            HCons<Mod<R, Head<Row>, H>, PlusMultiple<R, Tail<Row>, Neg<R, Div<R, Head<Row>, H>>, T>>
        } else {
            HCons<Head<Row>, ClearAt<R, Tail<Row>, T>>
        }

    type Canonical<R: Structure, Row> as CanonicalCall = match Row { [] => HNil, [H, ..T] => CanonicalFrom<R, H, T> }

    type CanonicalFrom<R: Structure, H, T> as CanonicalFromCall =
        if H { Scaled<R, R::Normalizer<H>, HCons<H, T>> } else { HCons<H, Canonical<R, T>> }

    pub type NonzeroRows<Rows> as NonzeroRowsCall =
        match Rows { [] => D0, [H, ..T] => Select<AllZero<H>, D0, Next<NonzeroRows<T>>> }

    type RankOf<R: Structure, Rows> as RankCall =
        if R::IsField {
            NonzeroRows<Upper<R, Rows>>
        } else {
            NonzeroRows<Upper<Fractions<R>, Each<Across<Embedding<Fractions<R>>>, Rows>>>
        }

    /// A basis of the kernel of an echelon form with N columns, by back substitution.
    type Basis<R: Structure, Rows, N> as BasisCall = if N { FirstUnknown<R, Rows, Previous<N>> } else { HNil }

    type FirstUnknown<R: Structure, Rows, Others> as FirstUnknownCall =
        if Head<Head<Rows>> {
            Each<Substituting<R, Head<Rows>>, Basis<R, Tails<Tail<Rows>>, Others>>
        } else {
            HCons<HCons<R::One, Repeat<R::Zero, Others>>, Each<Prepend<R::Zero>, Basis<R, Tails<Rows>, Others>>>
        }

    /// The solutions of A·x = b are the vectors in the kernel of [A | −b] that end in 1.
    type Solved<R: Structure, A, B, N> as SolvedCall =
        { FromKernel<Reversed<Basis<R, Upper<R, Abreast<A, Each<Singleton, Scaled<R, MinusOne<R>, B>>>>, Next<N>>>, N> }

    type FromKernel<LastFirst, N> as FromKernelCall =
        if At<Head<LastFirst>, N> {
            Just<(Take<Head<LastFirst>, N>, Each<Shortening<N>, Reversed<Tail<LastFirst>>>)>
        } else {
            Nothing
        }

    type SpansAlike<R: Structure, A, B> as SpansAlikeCall =
        { And<NatEqual<RankOf<R, A>, RankOf<R, Join<A, B>>>, NatEqual<RankOf<R, B>, RankOf<R, Join<A, B>>>> }
}

rule! {
    NeedsField<R>: "this needs division, and `{R}` is not a field", "write the matrix as `mat![in Rationals; …]`";
    HasRank<R>: "cannot find a rank over `{R}`", "the entries must be in a field, or a Euclidean domain such as `Integers`";
}

pub type OverField<A> = <<A as AnyMatrix>::Over as Structure>::IsField;

operation! {
    /// An echelon form, over a field. The pivot is the first nonzero entry, and no row is scaled.
    pub type Echelon<A: AnyMatrix> as HasEchelon -> [A::Ring]
    where OverField<A> => NeedsField<A::Over> { Holding<Upper<A::Over, A::Head>> }

    /// The reduced row echelon form, over a field.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Rref<mat![in Rationals; [2, 1], [4, 2]]>, mat![[1, 1/2], [0, 0]]);
    /// ```
    pub type Rref<A: AnyMatrix> as HasRref -> [A::Ring]
    where OverField<A> => NeedsField<A::Over> { Holding<Reduced<A::Over, Upper<A::Over, A::Head>>> }

    /// The number of independent rows, over a field or the fractions of a Euclidean domain.
    pub type Rank<A: AnyMatrix> as CanRank -> Nat
    where <A::Over as Structure>::IsEuclidean => HasRank<A::Over> { RankOf<A::Over, A::Head> }

    /// A list of vectors that is a basis of the solutions of A·x = 0, over a field.
    pub type Kernel<A: AnyMatrix> as HasKernel -> Any
    where OverField<A> => NeedsField<A::Over> { Basis<A::Over, Upper<A::Over, A::Head>, A::Cols> }

    /// `Just` the pair [`Solve`], or `Nothing` if there is no solution.
    pub type TrySolve<A: AnyMatrix, B: Fits<A::Over>> as CanTrySolve -> Any
    where OverField<A> => NeedsField<A::Over>, ToConst<A::Rows> => SameRows<Size<B>>
    { Solved<A::Over, A::Head, AllIn<A::Over, B>, A::Cols> }

    /// Whether the rows of the two matrices span the same space, over a field.
    pub type SameSpan<A: AnyMatrix, B: AnyMatrix> as CanCompareSpans -> Bool
    where OverField<A> => NeedsField<A::Over>, A::Over => SameRing<B::Over>, ToConst<A::Cols> => SameColumns<ToConst<B::Cols>>
    { SpansAlike<A::Over, A::Head, B::Head> }
}

present! {
    Solvable: "the system has no solution", "`TrySolve` gives `Nothing` here"
}

/// All solutions of A·x = B over a field: the pair of a particular one and a basis of the
/// [`Kernel`]. It is a compile error if there is none.
///
/// ```
/// # use tyalg::prelude::*;
/// type Line = Solve<mat![in Rationals; [1, 2]], vect![6]>;
/// assert_eq!(show::<Line>(), "([6, 0], [[-2, 1]])");
/// ```
pub type Solve<A, B> = <TrySolve<A, B> as Solvable>::Value;
