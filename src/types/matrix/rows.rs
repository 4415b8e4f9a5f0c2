//! Arithmetic on vectors and matrices as plain lists, unchecked.

use crate::types::digits::Previous;
use crate::types::logic::{And, True};
use crate::types::sequence::{Action, Each, Join, Prepend};
use crate::types::structure::{Neg, Structure};
use crate::types::term::{Head, Tail, Term, Truth, Vanishes};
use frunk_core::hlist::{HCons, HNil};

action! {
    TakeHead = |L| Head<L>;
    TakeTail = |L| Tail<L>;
    Scaling<R: Structure, C: Term> = |X| R::Mul<C, X>;
    MultipleOf<R: Structure, V: Term> = |C| Scaled<R, C, V>;
    /// An action on each entry of a row.
    Across<F: Action> = |Row| Each<F, Row>;
    DotWith<R: Structure, V: Term> = |Row| DotOf<R, Row, V>;
    DotOn<R: Structure, Row: Term> = |V| DotOf<R, Row, V>;
    RowTimes<R: Structure, Columns: Term> = |Row| Each<DotOn<R, Row>, Columns>;
}

pub type Heads<Rows> = Each<TakeHead, Rows>;
pub type Tails<Rows> = Each<TakeTail, Rows>;
pub type Scaled<R, C, V> = Each<Scaling<R, C>, V>;
pub type ScaledRows<R, C, Rows> = Each<Across<Scaling<R, C>>, Rows>;
pub type MinusOne<R> = Neg<R, <R as Structure>::One>;
/// A·v
pub type Applied<R, A, V> = Each<DotWith<R, V>, A>;
/// A·B, where B has N columns.
pub type Product<R, A, B, N> = Each<RowTimes<R, Columns<B, N>>, A>;
/// The rows with a zero before each.
pub type Indented<R, Rows> = Each<Prepend<<R as Structure>::Zero>, Rows>;

define! {
    pub type Repeat<X, N> as RepeatCall = if N { HCons<X, Repeat<X, Previous<N>>> } else { HNil }

    pub type AllZero<V> as AllZeroCall = match V { [] => True, [H, ..T] => And<Vanishes<H>, Truth<AllZero<T>>> }

    /// Σ uₖ·vₖ, as far as the shorter goes.
    pub type DotOf<R: Structure, U, V> as DotCall =
        if And<Truth<U>, Truth<V>> { R::Add<R::Mul<Head<U>, Head<V>>, DotOf<R, Tail<U>, Tail<V>>> } else { R::Zero }

    /// U + C·V
    pub type PlusMultiple<R: Structure, U, C, V> as PlusMultipleCall =
        if C { PlusEach<R, U, Scaled<R, C, V>> } else { U }

    pub type PlusEach<R: Structure, U, V> as PlusEachCall =
        match U { [] => HNil, [H, ..T] => HCons<R::Add<H, Head<V>>, PlusEach<R, T, Tail<V>>> }

    pub type PlusRows<R: Structure, A, B> as PlusRowsCall =
        match A { [] => HNil, [H, ..T] => HCons<PlusEach<R, H, Head<B>>, PlusRows<R, T, Tail<B>>> }

    /// The N columns of the rows.
    pub type Columns<Rows, N> as ColumnsCall =
        if N { HCons<Heads<Rows>, Columns<Tails<Rows>, Previous<N>>> } else { HNil }

    /// The M×N matrix with C on its diagonal.
    pub type Diagonal<R: Structure, C, M, N> as DiagonalCall =
        if And<Truth<M>, Truth<N>> {
            HCons<HCons<C, Repeat<R::Zero, Previous<N>>>, Indented<R, Diagonal<R, C, Previous<M>, Previous<N>>>>
        } else {
            Repeat<Repeat<R::Zero, N>, M>
        }

    /// The rows of A, each continued by that of B.
    pub type Abreast<A, B> as AbreastCall =
        match A { [] => HNil, [H, ..T] => HCons<Join<H, Head<B>>, Abreast<T, Tail<B>>> }
}
