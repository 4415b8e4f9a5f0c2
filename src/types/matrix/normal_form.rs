//! The Hermite form, and the relations among vectors over a Euclidean domain.

use super::arrange::Skipping;
use super::elimination::{BackReduced, NonzeroRows, Shortening};
use super::rows::{Abreast, Diagonal, Indented, MinusOne, PlusMultiple, Scaled};
use crate::types::kernel::euclid::BezoutOf;
use crate::types::kernel::logic::{And, Just, Nothing};
use crate::types::kernel::numeral::school::{NatSub, Next};
use crate::types::kernel::structure::{Div, Neg, Structure};
use crate::types::kernel::term::{
    Head, IsEmpty, SecondPart, Select, Tail, ThirdPart, Truth, Vanishes,
};
use crate::types::list::items::{Columns, Copies, Count, Each, Join, Suffix, Tails};
use frunk_core::hlist::{HCons, HNil};

define! {
    /// The nonzero rows of the Hermite form. Reducing after each row keeps the entries small.
    pub type Lattice<R: Structure, Rows> as LatticeCall =
        match Rows { [] => HNil, [V, ..Rest] => BackReduced<R, Insert<R, V, Lattice<R, Rest>>> }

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
            HCons<PlusMultiple<R, Scaled<R, SecondPart<GST>, U>, ThirdPart<GST>, V>, Lower>,
        >
    }

    pub type Padded<R: Structure, M, N, Rows> as PaddedCall = { Join<Rows, Copies<Copies<R::Zero, N>, NatSub<M, Count<Rows>>>> }

    /// The relations among N vectors of length M: in the Hermite form of [vectors | I], the rows
    /// that begin with M zeros.
    pub type Relations<R: Structure, M, N, Vectors> as RelationsCall =
        { Beyond<M, Lattice<R, Abreast<Vectors, Diagonal<R, R::One, N, N>>>> }

    type Beyond<M, Rows> as BeyondCall =
        { Each<Skipping<M>, Suffix<Rows, NonzeroRows<Each<Shortening<M>, Rows>>>> }

    /// The solutions are the relations (1, x) among −b and the columns of A.
    pub type SolvedInRing<R: Structure, M, N, A, B> as SolvedInRingCall =
        { FromRelations<R, Relations<R, M, Next<N>, HCons<Scaled<R, MinusOne<R>, B>, Columns<A, N>>>> }

    type FromRelations<R: Structure, Rows> as FromRelationsCall =
        if Vanishes<R::Sub<Select<Rows, Head<Head<Rows>>, R::Zero>, R::One>> {
            Just<(Tail<Head<Rows>>, Tails<Tail<Rows>>)>
        } else {
            Nothing
        }
}
