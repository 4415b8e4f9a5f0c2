//! The Hermite form, and the solutions of a system in a Euclidean domain itself.

use super::kind::{AnyMatrix, Holding};
use super::shape::SameRows;
use super::vector::{Fits, SizeOf};
use crate::types::kernel::structure::Structure;
use crate::types::list::items::Columns;
use crate::types::matrix::normal_form::{Lattice, Padded, Relations, SolvedInRing};
use crate::types::numbers::checked::constants::ToConst;
use crate::types::numbers::checked::lift::AllIn;
use crate::types::numbers::checked::rules::HasDivision;

type OverEuclidean<A> = <<A as AnyMatrix>::Over as Structure>::IsEuclidean;

operation! {
    /// The row Hermite form, over a Euclidean domain.
    pub type Hermite<A: AnyMatrix> as HasHermite -> [A::Ring]
    where OverEuclidean<A> => HasDivision<A::Over> { Holding<Padded<A::Over, A::Rows, A::Cols, Lattice<A::Over, A::Head>>> }

    /// A basis, in Hermite form, of the solutions of A·x = 0 in a Euclidean domain itself.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::KernelInRing;
    /// # use tyalg::{mat, vect};
    /// assert_type_eq!(KernelInRing<mat![[4, -6]]>, list![vect![3, 2]]);
    /// ```
    pub type KernelInRing<A: AnyMatrix> as HasKernelInRing -> Any
    where OverEuclidean<A> => HasDivision<A::Over> { Relations<A::Over, A::Rows, A::Cols, Columns<A::Head, A::Cols>> }

    /// `Just` the pair [`SolveInRing`], or `Nothing` if there is no solution.
    pub type TrySolveInRing<A: AnyMatrix, B: Fits<A::Over>> as CanTrySolveInRing -> Any
    where OverEuclidean<A> => HasDivision<A::Over>, ToConst<A::Rows> => SameRows<SizeOf<B>>
    { SolvedInRing<A::Over, A::Rows, A::Cols, A::Head, AllIn<A::Over, B>> }
}

present! {
    SolvableInRing: "the system has no solution in the ring of its entries",
    "it may have one in fractions; `TrySolveInRing` gives `Nothing` here"
}

/// All solutions of A·x = B in a Euclidean domain itself, such as the integers: the pair of a
/// particular one and [`KernelInRing`]. It is a compile error if there is none.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{First, SolveInRing};
/// # use tyalg::{mat, vect};
/// assert_type_eq!(First<SolveInRing<mat![[6, 10, 15]], vect![1]>>, vect![1, 1, -1]);
/// ```
pub type SolveInRing<A, B> = <TrySolveInRing<A, B> as SolvableInRing>::Value;
