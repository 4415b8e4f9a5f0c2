//! Elementary row and column operations. Positions count from 0, and factors are lifted into
//! the ring of the entries.

use super::kind::{Among, AnyMatrix, Holding, Position};
use super::shape::{ColumnInRange, RowInRange};
use crate::types::kernel::logic::Not;
use crate::types::kernel::numeral::school::{NatEqual, NatLess};
use crate::types::kernel::term::Truth;
use crate::types::list::items::{At, Each, Replace};
use crate::types::matrix::elementary::{AddingAt, Exchange, Exchanging, ScalingAt};
use crate::types::matrix::rows::{PlusMultiple, Scaled};
use crate::types::numbers::checked::lift::{Lift, LiftsInto};

rule! {
    NonzeroFactor: "cannot scale a row or column by zero", "an elementary operation keeps the rank";
    TwoLines: "cannot add a row or column to itself", "`ScaleRow` and `ScaleColumn` multiply one";
}

operation! {
    /// A with rows I and K exchanged.
    pub type SwapRows<A: AnyMatrix, I: Position, K: Position> as CanSwapRows -> [A::Ring]
    where NatLess<I, A::Rows> => RowInRange<Among<I, A::Rows>>, NatLess<K, A::Rows> => RowInRange<Among<K, A::Rows>>
    { Holding<Exchange<A::Head, I, K>> }

    /// A with columns J and K exchanged.
    pub type SwapColumns<A: AnyMatrix, J: Position, K: Position> as CanSwapColumns -> [A::Ring]
    where NatLess<J, A::Cols> => ColumnInRange<Among<J, A::Cols>>, NatLess<K, A::Cols> => ColumnInRange<Among<K, A::Cols>>
    { Holding<Each<Exchanging<J, K>, A::Head>> }

    /// A with row I multiplied, from the left, by C ≠ 0.
    pub type ScaleRow<A: AnyMatrix, I: Position, C: Sized> as CanScaleRow -> [A::Ring]
    where NatLess<I, A::Rows> => RowInRange<Among<I, A::Rows>>, A::Over => LiftsInto<C>, Truth<Lift<A::Over, C>> => NonzeroFactor
    { Holding<Replace<A::Head, I, Scaled<A::Over, Lift<A::Over, C>, At<A::Head, I>>>> }

    /// A with column J multiplied, from the right, by C ≠ 0.
    pub type ScaleColumn<A: AnyMatrix, J: Position, C: Sized> as CanScaleColumn -> [A::Ring]
    where NatLess<J, A::Cols> => ColumnInRange<Among<J, A::Cols>>, A::Over => LiftsInto<C>, Truth<Lift<A::Over, C>> => NonzeroFactor
    { Holding<Each<ScalingAt<A::Over, J, Lift<A::Over, C>>, A::Head>> }

    /// A with C times row K added to another row, I.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::AddRow;
    /// # use tyalg::mat;
    /// assert_type_eq!(AddRow<mat![[1, 2], [3, 4]], nat!(1), nat!(0), int!(-3)>, mat![[1, 2], [0, -2]]);
    /// ```
    pub type AddRow<A: AnyMatrix, I: Position, K: Position, C: Sized> as CanAddRow -> [A::Ring]
    where NatLess<I, A::Rows> => RowInRange<Among<I, A::Rows>>, NatLess<K, A::Rows> => RowInRange<Among<K, A::Rows>>,
        Not<NatEqual<I, K>> => TwoLines, A::Over => LiftsInto<C>
    { Holding<Replace<A::Head, I, PlusMultiple<A::Over, At<A::Head, I>, Lift<A::Over, C>, At<A::Head, K>>>> }

    /// A with column K times C added to another column, J.
    pub type AddColumn<A: AnyMatrix, J: Position, K: Position, C: Sized> as CanAddColumn -> [A::Ring]
    where NatLess<J, A::Cols> => ColumnInRange<Among<J, A::Cols>>, NatLess<K, A::Cols> => ColumnInRange<Among<K, A::Cols>>,
        Not<NatEqual<J, K>> => TwoLines, A::Over => LiftsInto<C>
    { Holding<Each<AddingAt<A::Over, J, K, Lift<A::Over, C>>, A::Head>> }
}
