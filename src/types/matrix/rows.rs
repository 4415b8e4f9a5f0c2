//! Arithmetic on vectors and matrices as plain lists, unchecked.

use crate::types::kernel::logic::And;
use crate::types::kernel::numeral::school::Previous;
use crate::types::kernel::structure::{Neg, Structure};
use crate::types::kernel::term::{Head, Tail, Term, Truth};
use crate::types::list::items::{Across, Columns, Copies, Each, Join, Prepend};
use frunk_core::hlist::{HCons, HNil};

action! {
    Scaling<R: Structure, C: Term> = |X| R::Mul<C, X>;
    MultipleOf<R: Structure, V: Term> = |C| Scaled<R, C, V>;
    DotWith<R: Structure, V: Term> = |Row| DotOf<R, Row, V>;
    DotOn<R: Structure, Row: Term> = |V| DotOf<R, Row, V>;
    RowTimes<R: Structure, Columns: Term> = |Row| Each<DotOn<R, Row>, Columns>;
}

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

    /// The M×N matrix with C on its diagonal.
    pub type Diagonal<R: Structure, C, M, N> as DiagonalCall =
        if And<Truth<M>, Truth<N>> {
            HCons<HCons<C, Copies<R::Zero, Previous<N>>>, Indented<R, Diagonal<R, C, Previous<M>, Previous<N>>>>
        } else {
            Copies<Copies<R::Zero, N>, M>
        }

    /// The rows of A, each continued by that of B.
    pub type Abreast<A, B> as AbreastCall =
        match A { [] => HNil, [H, ..T] => HCons<Join<H, Head<B>>, Abreast<T, Tail<B>>> }
}
