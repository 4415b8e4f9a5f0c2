//! What an echelon form tells: rank, kernel, solutions and spans.

use super::elimination::{BackReduced, NonzeroRows, Shortening, Substituting, Upper};
use super::fraction_free::{Condensed, Reduced, WholeRows};
use super::rows::{Abreast, MinusOne, Scaled};
use crate::types::kernel::logic::{And, Just, Nothing};
use crate::types::kernel::numeral::school::{NatEqual, Next, Previous};
use crate::types::kernel::structure::Structure;
use crate::types::kernel::term::{Head, Tail};
use crate::types::list::items::{
    At, Copies, Each, Join, Prefix, Prepend, Reversed, Singleton, Tails,
};
use frunk_core::hlist::{HCons, HNil};

define! {
    /// The reduced row echelon form, over a field.
    pub type RowReduced<R: Structure, Rows> as RowReducedCall =
        if R::IsFractions { Reduced<R::Base, Rows> } else { BackReduced<R, Upper<R, Rows>> }

    /// The echelon form from which substitution is cheapest.
    pub type Triangular<R: Structure, Rows> as TriangularCall = if R::IsFractions { Reduced<R::Base, Rows> } else { Upper<R, Rows> }

    pub type RankOf<R: Structure, Rows> as RankCall =
        if R::IsFractions { RankOf<R::Base, WholeRows<R::Base, Rows>> } else { NonzeroRows<Condensed<R, Rows, R::One>> }

    /// A basis of the kernel of an echelon form with N columns, by back substitution.
    pub type Basis<R: Structure, Rows, N> as BasisCall = if N { FirstUnknown<R, Rows, Previous<N>> } else { HNil }

    type FirstUnknown<R: Structure, Rows, Others> as FirstUnknownCall =
        if Head<Head<Rows>> {
            Each<Substituting<R, Head<Rows>>, Basis<R, Tails<Tail<Rows>>, Others>>
        } else {
            HCons<HCons<R::One, Copies<R::Zero, Others>>, Each<Prepend<R::Zero>, Basis<R, Tails<Rows>, Others>>>
        }

    /// The solutions of A·x = b are the vectors in the kernel of [A | −b] that end in 1.
    pub type Solved<R: Structure, A, B, N> as SolvedCall =
        { FromKernel<Reversed<Basis<R, Triangular<R, Abreast<A, Each<Singleton, Scaled<R, MinusOne<R>, B>>>>, Next<N>>>, N> }

    type FromKernel<LastFirst, N> as FromKernelCall =
        if At<Head<LastFirst>, N> {
            Just<(Prefix<Head<LastFirst>, N>, Each<Shortening<N>, Reversed<Tail<LastFirst>>>)>
        } else {
            Nothing
        }

    pub type SpansAlike<R: Structure, A, B> as SpansAlikeCall =
        { And<NatEqual<RankOf<R, A>, RankOf<R, Join<A, B>>>, NatEqual<RankOf<R, B>, RankOf<R, Join<A, B>>>> }
}
