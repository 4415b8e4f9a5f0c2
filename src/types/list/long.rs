//! Making a long chain ten items at a time, so that it costs little depth.

use super::items::{Copies, Join, Prefix};
use crate::types::kernel::numeral::school::{High, NatAdd, NatLess, NatSub, Next};
use crate::types::kernel::store::form::{PastTen, Ten};
use crate::types::kernel::term::Magnitude;
use frunk_core::hlist::{HCons, HNil};

define! {
    /// The items of A, then those of B.
    pub type Joined<A, B> as JoinedCall = if PastTen<A> { Join<Prefix<A, Ten>, Joined<PastTen<A>, B>> } else { Join<A, B> }

    /// The numbers from A to before B.
    pub type Counting<A, B> as CountingCall =
        if NatLess<NatAdd<A, Ten>, B> { Join<Between<A, NatAdd<A, Ten>>, Counting<NatAdd<A, Ten>, B>> } else { Between<A, B> }

    type Between<A, B> as BetweenCall = if NatLess<A, B> { HCons<A, Between<Next<A>, B>> } else { HNil }

    /// N copies of X.
    pub type Repeated<X, N> as RepeatedCall =
        if High<Magnitude<N>> { Join<Copies<X, Ten>, Repeated<X, NatSub<N, Ten>>> } else { Copies<X, N> }
}
