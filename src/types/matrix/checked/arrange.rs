//! Taking matrices apart and putting them together.

use super::kind::{Among, AnyMatrix, Holding, Position};
use super::shape::{ColumnInRange, RowInRange, SameColumns, SameRows, SplitInRange};
use crate::types::kernel::logic::Not;
use crate::types::kernel::numeral::school::{NatAdd, NatEqual, NatLess, NatMul, NatSub, Previous};
use crate::types::list::items::{At, Columns, Each, Flatten, Join, Prefix, Suffix, Without};
use crate::types::matrix::arrange::{Band, Chunks, Dropping, Skipping, Taking};
use crate::types::matrix::rows::{Abreast, ScaledRows};
use crate::types::matrix::square::{Mat, Matrices};
use crate::types::numbers::checked::constants::ToConst;
use crate::types::numbers::checked::lift::{Lift, LiftsInto};
use crate::types::numbers::checked::rules::SameRing;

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
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::Transpose;
    /// # use tyalg::mat;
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
    { (Mat<A::Over, K, A::Cols, Prefix<A::Head, K>>, Mat<A::Over, NatSub<A::Rows, K>, A::Cols, Suffix<A::Head, K>>) }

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
