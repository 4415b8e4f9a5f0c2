//! The Hermite form, and the solutions of a system in a Euclidean domain itself.

use super::AnyMatrix;
use super::arrange::{Holding, Skipping};
use super::rows::{
    Abreast, Columns, Diagonal, Indented, MinusOne, PlusMultiple, Repeat, Scaled, Tails,
};
use super::shape::SameRows;
use super::system::{NonzeroRows, Reduced, Shortening};
use super::vector::{Fits, Size};
use crate::types::arithmetic::HasDivision;
use crate::types::constants::ToConst;
use crate::types::digits::{NatSub, Next};
use crate::types::lift::AllIn;
use crate::types::logic::{And, Just, Nothing};
use crate::types::sequence::{Count, Each, Join, Skip};
use crate::types::structure::{BezoutOf, Div, Neg, Structure};
use crate::types::term::{Head, IsEmpty, Second, Select, Tail, Third, Truth, Vanishes};
use frunk_core::hlist::{HCons, HNil};

define! {
    /// The nonzero rows of the Hermite form. Reducing after each row keeps the entries small.
    type Lattice<R: Structure, Rows> as LatticeCall =
        match Rows { [] => HNil, [V, ..Rest] => Reduced<R, Insert<R, V, Lattice<R, Rest>>> }

    /// Rows in echelon form, with V among them.
    type Insert<R: Structure, V, Basis> as InsertCall =
        if And<Truth<V>, Vanishes<Head<V>>> { Past<R, V, Basis> } else { Here<R, V, Basis> }

    /// V begins with zero, so it goes among the later columns.
    type Past<R: Structure, V, Basis> as PastCall =
        if Head<Head<Basis>> {
            HCons<Head<Basis>, Indented<R, Insert<R, Tail<V>, Tails<Tail<Basis>>>>>
        } else {
            Indented<R, Insert<R, Tail<V>, Tails<Basis>>>
        }

    type Here<R: Structure, V, Basis> as HereCall =
        if And<Truth<V>, Truth<Head<Head<Basis>>>> {
            Meet<R, V, Head<Basis>, Tail<Basis>, BezoutOf<R, Head<Head<Basis>>, Head<V>>>
        } else {
            Select<IsEmpty<V>, Basis, HCons<V, Basis>>
        }

    /// A step of determinant 1 leaves the gcd in the pivot's row U, and zero in V.
    type Meet<R: Structure, V, U, Lower, GST> as MeetCall = {
        Past<
            R,
            PlusMultiple<R, Scaled<R, Div<R, Head<U>, Head<GST>>, V>, Neg<R, Div<R, Head<V>, Head<GST>>>, U>,
            HCons<PlusMultiple<R, Scaled<R, Second<GST>, U>, Third<GST>, V>, Lower>,
        >
    }

    type Padded<R: Structure, M, N, Rows> as PaddedCall = { Join<Rows, Repeat<Repeat<R::Zero, N>, NatSub<M, Count<Rows>>>> }

    /// The relations among N vectors of length M: in the Hermite form of [vectors | I], the rows
    /// that begin with M zeros.
    pub type Relations<R: Structure, M, N, Vectors> as RelationsCall =
        { Beyond<M, Lattice<R, Abreast<Vectors, Diagonal<R, R::One, N, N>>>> }

    type Beyond<M, Rows> as BeyondCall =
        { Each<Skipping<M>, Skip<Rows, NonzeroRows<Each<Shortening<M>, Rows>>>> }

    /// The solutions are the relations (1, x) among −b and the columns of A.
    type Solved<R: Structure, M, N, A, B> as SolvedCall =
        { FromRelations<R, Relations<R, M, Next<N>, HCons<Scaled<R, MinusOne<R>, B>, Columns<A, N>>>> }

    type FromRelations<R: Structure, Rows> as FromRelationsCall =
        if Vanishes<R::Sub<Select<Rows, Head<Head<Rows>>, R::Zero>, R::One>> {
            Just<(Tail<Head<Rows>>, Tails<Tail<Rows>>)>
        } else {
            Nothing
        }
}

type Divides<A> = <<A as AnyMatrix>::Over as Structure>::IsEuclidean;

operation! {
    /// The row Hermite form, over a Euclidean domain.
    pub type Hermite<A: AnyMatrix> as HasHermite -> [A::Ring]
    where Divides<A> => HasDivision<A::Over> { Holding<Padded<A::Over, A::Rows, A::Cols, Lattice<A::Over, A::Head>>> }

    /// A basis, in Hermite form, of the solutions of A·x = 0 in a Euclidean domain itself.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(KernelInRing<mat![[4, -6]]>, list![vect![3, 2]]);
    /// ```
    pub type KernelInRing<A: AnyMatrix> as HasKernelInRing -> Any
    where Divides<A> => HasDivision<A::Over> { Relations<A::Over, A::Rows, A::Cols, Columns<A::Head, A::Cols>> }

    /// `Just` the pair [`SolveInRing`], or `Nothing` if there is no solution.
    pub type TrySolveInRing<A: AnyMatrix, B: Fits<A::Over>> as CanTrySolveInRing -> Any
    where Divides<A> => HasDivision<A::Over>, ToConst<A::Rows> => SameRows<Size<B>>
    { Solved<A::Over, A::Rows, A::Cols, A::Head, AllIn<A::Over, B>> }
}

present! {
    SolvableInRing: "the system has no solution in the ring of its entries",
    "it may have one in fractions; `TrySolveInRing` gives `Nothing` here"
}

/// All solutions of A·x = B in a Euclidean domain itself, such as the integers: the pair of a
/// particular one and [`KernelInRing`]. It is a compile error if there is none.
///
/// ```
/// # use tyalg::prelude::*;
/// assert_type_eq!(First<SolveInRing<mat![[6, 10, 15]], vect![1]>>, vect![1, 1, -1]);
/// ```
pub type SolveInRing<A, B> = <TrySolveInRing<A, B> as SolvableInRing>::Value;
