//! The trace, the determinant and their relatives.

use super::kind::{AnyMatrix, Holding};
use super::shape::IsSquare;
use crate::types::kernel::structure::Structure;
use crate::types::matrix::determinant::{Adj, Ascending, Det, DiagonalSum};
use crate::types::numbers::checked::constants::ToConst;
use crate::types::rings::polynomial::{Poly, Polynomials};

type Commutes<A> = <<A as AnyMatrix>::Over as Structure>::IsCommutative;

rule! {
    HasDeterminants<R>: "there are no determinants over `{R}`: its elements do not commute",
        "quaternions and matrices do not";
}

operation! {
    /// The sum of the diagonal.
    pub type Trace<A: AnyMatrix> as HasTrace -> [A::Over]
    where ToConst<A::Rows> => IsSquare<ToConst<A::Cols>> { DiagonalSum<A::Over, A::Head> }

    /// The determinant, over any commutative ring. That of the 0×0 matrix is 1.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::Determinant;
    /// # use tyalg::mat;
    /// assert_type_eq!(Determinant<mat![[3, 2, 5], [7, 1, 0], [6, 0, 1]]>, int!(-41));
    /// ```
    pub type Determinant<A: AnyMatrix> as HasDeterminant -> [A::Over]
    where ToConst<A::Rows> => IsSquare<ToConst<A::Cols>>, Commutes<A> => HasDeterminants<A::Over>
    { Det<A::Over, A::Rows, A::Head> }

    /// The characteristic polynomial, det(x·I − A).
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::Charpoly;
    /// # use tyalg::{mat, poly};
    /// assert_type_eq!(Charpoly<mat![[1, 1], [1, 0]]>, poly![-1, -1, 1]);
    /// ```
    pub type Charpoly<A: AnyMatrix> as HasCharpoly -> [Polynomials<A::Over>]
    where ToConst<A::Rows> => IsSquare<ToConst<A::Cols>>, Commutes<A> => HasDeterminants<A::Over>
    { Poly<A::Over, Ascending<A::Over, A::Head>> }

    /// The matrix B with A·B = det(A)·I that is the transpose of the cofactors.
    pub type Adjugate<A: AnyMatrix> as HasAdjugate -> [A::Ring]
    where ToConst<A::Rows> => IsSquare<ToConst<A::Cols>>, Commutes<A> => HasDeterminants<A::Over>
    { Holding<Adj<A::Over, A::Rows, A::Head>> }
}
