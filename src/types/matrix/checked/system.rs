//! Echelon forms, rank, kernel, solutions and spans.

use super::kind::{AnyMatrix, HasRank, Holding, NeedsField, OverField};
use super::shape::{SameColumns, SameRows};
use super::vector::{Fits, SizeOf};
use crate::types::kernel::structure::Structure;
use crate::types::matrix::elimination::Upper;
use crate::types::matrix::system::{Basis, RankOf, RowReduced, Solved, SpansAlike, Triangular};
use crate::types::numbers::checked::constants::ToConst;
use crate::types::numbers::checked::lift::AllIn;
use crate::types::numbers::checked::rules::SameRing;

operation! {
    /// An echelon form, over a field. The pivot is the first nonzero entry, and no row is scaled.
    pub type Echelon<A: AnyMatrix> as HasEchelon -> [A::Ring]
    where OverField<A> => NeedsField<A::Over> { Holding<Upper<A::Over, A::Head>> }

    /// The reduced row echelon form, over a field.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{Rationals, Rref};
    /// # use tyalg::mat;
    /// assert_type_eq!(Rref<mat![in Rationals; [2, 1], [4, 2]]>, mat![[1, 1/2], [0, 0]]);
    /// ```
    pub type Rref<A: AnyMatrix> as HasRref -> [A::Ring]
    where OverField<A> => NeedsField<A::Over> { Holding<RowReduced<A::Over, A::Head>> }

    /// The number of independent rows, over a field or the fractions of a Euclidean domain.
    pub type Rank<A: AnyMatrix> as CanRank -> Nat
    where <A::Over as Structure>::IsEuclidean => HasRank<A::Over> { RankOf<A::Over, A::Head> }

    /// A list of vectors that is a basis of the solutions of A·x = 0, over a field.
    pub type Kernel<A: AnyMatrix> as HasKernel -> Any
    where OverField<A> => NeedsField<A::Over> { Basis<A::Over, Triangular<A::Over, A::Head>, A::Cols> }

    /// `Just` the pair [`Solve`], or `Nothing` if there is no solution.
    pub type TrySolve<A: AnyMatrix, B: Fits<A::Over>> as CanTrySolve -> Any
    where OverField<A> => NeedsField<A::Over>, ToConst<A::Rows> => SameRows<SizeOf<B>>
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
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{Rationals, Solve};
/// # use tyalg::{mat, vect};
/// type Line = Solve<mat![in Rationals; [1, 2]], vect![6]>;
/// assert_eq!(show::<Line>(), "([6, 0], [[-2, 1]])");
/// ```
pub type Solve<A, B> = <TrySolve<A, B> as Solvable>::Value;
