//! Gaussian elimination.

use super::rows::{DotOf, Indented, PlusMultiple, Scaled};
use crate::types::kernel::logic::And;
use crate::types::kernel::numeral::school::Next;
use crate::types::kernel::numeral::tables::D0;
use crate::types::kernel::structure::{Div, Mod, Neg, Structure};
use crate::types::kernel::term::{Head, Select, Tail, Term, Truth};
use crate::types::list::items::{AllZero, Each, Heads, Prefix, Tails};
use frunk_core::hlist::{HCons, HNil};

action! {
    /// A row without its first entry, which the pivot row has cleared.
    Clearing<R: Structure, Pivot: Term> =
        |Row| PlusMultiple<R, Tail<Row>, Neg<R, Div<R, Head<Row>, Head<Pivot>>>, Tail<Pivot>>;
    /// A solution of the later rows, with the unknown that the pivot row determines.
    Substituting<R: Structure, Pivot: Term> = |X| HCons<Neg<R, Div<R, DotOf<R, Tail<Pivot>, X>, Head<Pivot>>>, X>;
    Shortening<N: Term> = |X| Prefix<X, N>;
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
    pub type BackReduced<R: Structure, Rows> as BackReducedCall =
        match Rows { [] => HNil, [Top, ..Rest] => ReduceTop<R, Top, BackReduced<R, Rest>> }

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
}
