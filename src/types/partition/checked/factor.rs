//! Prime factors, divisors and factorizations.

use super::multiset::IsACount;
use crate::types::kernel::numeral::tables::D2;
use crate::types::kernel::run::Run;
use crate::types::kernel::structure::Element;
use crate::types::kernel::term::{Term, Truth};
use crate::types::kernel::whole::Naturals;
use crate::types::list::items::Each;
use crate::types::numbers::checked::rules::IsNatural;
use crate::types::partition::factor::{Finished, Multiplying, MultiplyingEach, Trial};
use crate::types::partition::multiset::{PartsOf, SplitsOf};
use frunk_core::hlist::HNil;

rule! {
    HasFactors: "cannot factor zero: every number divides it", "1 has no prime factors, and one factorization";
}

present! {
    Factored: "cannot factor this in types: every prime factor but the last must be below 1000, and the last below 10¹²",
    "at run time `prime_factors` takes any `u64`"
}

operation! {
    /// `Just` the prime factors, or `Nothing` past the limit.
    pub type Factoring<N: Element> as CanFactor -> Any
    where IsNatural<N> => IsACount, Truth<N> => HasFactors { Finished<Run<Trial, (N::Digits, D2, HNil)>> }

    /// The divisors of the product of a list of primes.
    pub type DivisorsOf<Primes: Term> as HasDivisors -> Any { Each<Multiplying, PartsOf<Naturals, Primes>> }

    /// The factorizations of the product of a list of primes.
    pub type FactorizationsOf<Primes: Term> as HasFactorizations -> Any { Each<MultiplyingEach, SplitsOf<Naturals, Primes>> }
}

/// The primes of N in ascending order, each as often as it divides. All but the last must be
/// below 1000.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{Divisors, Factorizations, PrimeFactors};
/// assert_eq!(show::<PrimeFactors<nat!(12)>>(), "[2, 2, 3]");
/// assert_eq!(show::<Divisors<nat!(12)>>(), "[1, 2, 4, 3, 6, 12]");
/// assert_eq!(show::<Factorizations<nat!(12)>>(), "[[12], [2, 6], [3, 4], [2, 2, 3]]");
/// ```
pub type PrimeFactors<N> = <Factoring<N> as Factored>::Value;

/// The divisors of N, with the power of the least prime changing fastest.
pub type Divisors<N> = DivisorsOf<PrimeFactors<N>>;

/// The ways to write N as a product of numbers above 1, each with its factors in ascending order.
pub type Factorizations<N> = FactorizationsOf<PrimeFactors<N>>;
