//! Taking matrices apart and putting them together.

use super::rows::{Abreast, Columns, MultipleOf, ScaledRows};
use super::shape::{ColumnInRange, RowInRange, SameColumns, SameRows, SplitInRange};
use super::{AnyMatrix, Mat, Matrices};
use crate::types::Lift;
use crate::types::arithmetic::SameRing;
use crate::types::constants::{HasConst, ToConst};
use crate::types::digits::{Digits, NatAdd, NatEqual, NatLess, NatMul, NatSub, Previous};
use crate::types::lift::LiftsInto;
use crate::types::logic::Not;
use crate::types::sequence::{At, Each, Flatten, Join, Skip, Take, Without};
use crate::types::structure::Structure;
use crate::types::term::Term;
use frunk_core::hlist::{HCons, HNil};

/// A position or a size.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a position or a size",
    note = "write one as `nat!(2)`"
)]
pub trait Position: Digits + HasConst {}

#[diagnostic::do_not_recommend]
impl<N: Digits + HasConst> Position for N {}

/// The operands of a rule about a position, for its message.
pub type Among<I, N> = (ToConst<I>, ToConst<N>);
/// What a cast to a matrix reads: the rows.
pub type Holding<Rows> = (Rows, HNil);

action! {
    Dropping<J: Term> = |Row| Without<Row, J>;
    Taking<K: Term> = |Row| Take<Row, K>;
    Skipping<K: Term> = |Row| Skip<Row, K>;
    /// The rows of a Kronecker product that come from one row of its left factor.
    Band<R: Structure, B: Term> = |Row| Each<Spread<R, Row>, B>;
    Spread<R: Structure, Row: Term> = |V| Flatten<Each<MultipleOf<R, V>, Row>>;
}

define! {
    /// The first M runs of N items.
    type Chunks<L, M, N> as ChunksCall = if M { HCons<Take<L, N>, Chunks<Skip<L, N>, Previous<M>, N>> } else { HNil }
}

rule! {
    SameCount: "cannot reshape: the two shapes hold different numbers of entries", "rows × columns must not change";
}

operation! {
    /// The entry in row I and column J, counted from 0.
    pub type Entry<A: AnyMatrix, I: Position, J: Position> as HasEntry -> [A::Over]
    where NatLess<I, A::Rows> => RowInRange<Among<I, A::Rows>>, NatLess<J, A::Cols> => ColumnInRange<Among<J, A::Cols>>
    { At<At<A::Head, I>, J> }

    /// The matrix whose rows are A's columns.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Transpose<mat![[1, 2]]>, mat![[1], [2]]);
    /// ```
    pub type Transpose<A: AnyMatrix> as CanTranspose -> [Matrices<A::Over, A::Cols, A::Rows>]
    { Holding<Columns<A::Head, A::Cols>> }

    /// Each entry multiplied, from the left, by C, which is lifted into their ring.
    pub type Scale<A: AnyMatrix, C: Sized> as CanScale -> [A::Ring]
    where A::Over => LiftsInto<C> { Holding<ScaledRows<A::Over, Lift<A::Over, C>, A::Head>> }

    /// A with B at its right.
    pub type Beside<A: AnyMatrix, B: AnyMatrix> as CanPutBeside -> [Matrices<A::Over, A::Rows, NatAdd<A::Cols, B::Cols>>]
    where A::Over => SameRing<B::Over>, ToConst<A::Rows> => SameRows<ToConst<B::Rows>>
    { Holding<Abreast<A::Head, B::Head>> }

    /// A with B under it.
    pub type Above<A: AnyMatrix, B: AnyMatrix> as CanPutAbove -> [Matrices<A::Over, NatAdd<A::Rows, B::Rows>, A::Cols>]
    where A::Over => SameRing<B::Over>, ToConst<A::Cols> => SameColumns<ToConst<B::Cols>>
    { Holding<Join<A::Head, B::Head>> }

    /// The pair of the first K rows, and the rest.
    pub type SplitRows<A: AnyMatrix, K: Position> as CanSplitRows -> Any
    where Not<NatLess<A::Rows, K>> => SplitInRange<Among<K, A::Rows>>
    { (Mat<A::Over, K, A::Cols, Take<A::Head, K>>, Mat<A::Over, NatSub<A::Rows, K>, A::Cols, Skip<A::Head, K>>) }

    /// The pair of the first K columns, and the rest.
    pub type SplitColumns<A: AnyMatrix, K: Position> as CanSplitColumns -> Any
    where Not<NatLess<A::Cols, K>> => SplitInRange<Among<K, A::Cols>>
    {
        (
            Mat<A::Over, A::Rows, K, Each<Taking<K>, A::Head>>,
            Mat<A::Over, A::Rows, NatSub<A::Cols, K>, Each<Skipping<K>, A::Head>>,
        )
    }

    /// A without row I and column J.
    pub type Minor<A: AnyMatrix, I: Position, J: Position> as HasMinor -> [Matrices<A::Over, Previous<A::Rows>, Previous<A::Cols>>]
    where NatLess<I, A::Rows> => RowInRange<Among<I, A::Rows>>, NatLess<J, A::Cols> => ColumnInRange<Among<J, A::Cols>>
    { Holding<Each<Dropping<J>, Without<A::Head, I>>> }

    /// The same entries in row order, as M rows of N.
    pub type Reshape<A: AnyMatrix, M: Position, N: Position> as CanReshape -> [Matrices<A::Over, M, N>]
    where NatEqual<NatMul<M, N>, NatMul<A::Rows, A::Cols>> => SameCount
    { Holding<Chunks<Flatten<A::Head>, M, N>> }

    /// The Kronecker product: each entry of A replaced by its multiple of B.
    pub type Kronecker<A: AnyMatrix, B: AnyMatrix> as CanKronecker
        -> [Matrices<A::Over, NatMul<A::Rows, B::Rows>, NatMul<A::Cols, B::Cols>>]
    where A::Over => SameRing<B::Over> { Holding<Flatten<Each<Band<A::Over, B::Head>, A::Head>>> }
}
