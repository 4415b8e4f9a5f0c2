//! A number is the multiset of its primes: divisors are sub-multisets, factorizations partitions.

use super::Naturals;
use super::arithmetic::IsNatural;
use super::digit::{D0, D1, D2};
use super::digits::{Dec, IsOdd, NatAdd, NatEqual, NatLess, NatMul};
use super::division::NatDivRem;
use super::logic::{Just, Nothing, Or};
use super::partition::{IsACount, PartsOf, SplitsOf};
use super::prime::Prime;
use super::sequence::{Each, Reversed};
use super::sort::Sorted;
use super::structure::Element;
use super::term::{Head, Loop, Run, Second, Select, Tail, Term, Third, Truth};
use frunk_core::hlist::HCons;

type Thousand = Dec<Dec<Dec<D1, D0>, D0>, D0>;

/// (n, d, primes found) tries the divisor d, until d² > n or d > 1000.
pub struct Trial;

impl Loop for Trial {
    type Done<S: Term> = Or<Exhausted<S>, NatLess<Thousand, Second<S>>>;
    type Next<S: Term> = Tried<S::Head, Second<S>, Third<S>, NatDivRem<S::Head, Second<S>>>;
}

type Exhausted<S> = NatLess<Head<S>, NatMul<Second<S>, Second<S>>>;

action! {
    Multiplying = |Primes| ProductOf<Primes>;
    MultiplyingEach = |Parts| Sorted<Naturals, Each<Multiplying, Parts>>;
}

define! {
    type Tried<N, D, Found, QR> as TriedCall =
        if Tail<QR> { (N, NatAdd<D, Select<IsOdd<D>, D2, D1>>, Found) } else { (Head<QR>, D, HCons<D, Found>) }

    /// What is left after the trials must be 1 or a prime.
    type Finished<S> as FinishedCall =
        if Exhausted<S> {
            Just<Reversed<Select<NatEqual<Head<S>, D1>, Third<S>, HCons<Head<S>, Third<S>>>>>
        } else {
            Select<Prime<Head<S>>, Just<Reversed<HCons<Head<S>, Third<S>>>>, Nothing>
        }

    type ProductOf<L> as ProductOfCall = match L { [] => D1, [H, ..T] => NatMul<H, ProductOf<T>> }
}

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
    where IsNatural<N> => IsACount, Truth<N> => HasFactors { Finished<Run<Trial, (N::Digits, D2, super::HNil)>> }

    /// The divisors of the product of a list of primes.
    pub type DivisorsOf<Primes: Term> as HasDivisors -> Any { Each<Multiplying, PartsOf<Naturals, Primes>> }

    /// The factorizations of the product of a list of primes.
    pub type FactorizationsOf<Primes: Term> as HasFactorizations -> Any { Each<MultiplyingEach, SplitsOf<Naturals, Primes>> }
}

/// The primes of N in ascending order, each as often as it divides. All but the last must be
/// below 1000.
///
/// ```
/// # use tyalg::prelude::*;
/// assert_eq!(show::<PrimeFactors<nat!(12)>>(), "[2, 2, 3]");
/// assert_eq!(show::<Divisors<nat!(12)>>(), "[1, 2, 4, 3, 6, 12]");
/// assert_eq!(show::<Factorizations<nat!(12)>>(), "[[12], [2, 6], [3, 4], [2, 2, 3]]");
/// ```
pub type PrimeFactors<N> = <Factoring<N> as Factored>::Value;

/// The divisors of N, with the power of the least prime changing fastest.
pub type Divisors<N> = DivisorsOf<PrimeFactors<N>>;

/// The ways to write N as a product of numbers above 1, each with its factors in ascending order.
pub type Factorizations<N> = FactorizationsOf<PrimeFactors<N>>;
