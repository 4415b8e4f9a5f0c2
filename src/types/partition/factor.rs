//! A number is the multiset of its primes: divisors are sub-multisets, factorizations partitions.

use crate::types::kernel::logic::{Just, Nothing, Or};
use crate::types::kernel::numeral::division::NatDivRem;
use crate::types::kernel::numeral::school::{Dec, IsOdd, NatAdd, NatEqual, NatLess, NatMul};
use crate::types::kernel::numeral::tables::{D0, D1, D2};
use crate::types::kernel::run::Loop;
use crate::types::kernel::term::{Head, SecondPart, Select, Tail, Term, ThirdPart};
use crate::types::kernel::whole::Naturals;
use crate::types::list::items::{Each, Reversed};
use crate::types::list::sort::Sorted;
use crate::types::rings::prime::Prime;
use frunk_core::hlist::HCons;

type Thousand = Dec<Dec<Dec<D1, D0>, D0>, D0>;

/// (n, d, primes found) tries the divisor d, until d² > n or d > 1000.
pub struct Trial;

impl Loop for Trial {
    type Done<S: Term> = Or<Exhausted<S>, NatLess<Thousand, SecondPart<S>>>;
    type Next<S: Term> =
        Tried<S::Head, SecondPart<S>, ThirdPart<S>, NatDivRem<S::Head, SecondPart<S>>>;
}

type Exhausted<S> = NatLess<Head<S>, NatMul<SecondPart<S>, SecondPart<S>>>;

action! {
    Multiplying = |Primes| ProductOf<Primes>;
    MultiplyingEach = |Parts| Sorted<Naturals, Each<Multiplying, Parts>>;
}

define! {
    type Tried<N, D, Found, QR> as TriedCall =
        if Tail<QR> { (N, NatAdd<D, Select<IsOdd<D>, D2, D1>>, Found) } else { (Head<QR>, D, HCons<D, Found>) }

    /// What is left after the trials must be 1 or a prime.
    pub type Finished<S> as FinishedCall =
        if Exhausted<S> {
            Just<Reversed<Select<NatEqual<Head<S>, D1>, ThirdPart<S>, HCons<Head<S>, ThirdPart<S>>>>>
        } else {
            Select<Prime<Head<S>>, Just<Reversed<HCons<Head<S>, ThirdPart<S>>>>, Nothing>
        }

    type ProductOf<L> as ProductOfCall = match L { [] => D1, [H, ..T] => NatMul<H, ProductOf<T>> }
}
