//! Square roots and primes.

use super::arithmetic::{IsNatural, IsWhole};
use super::digit::{D0, D1, D2, D3, D4, D5, D6, D7, D9};
use super::digits::{Dec, Half, High, IsOdd, NatAdd, NatEqual, NatLess, NatMul, Previous, Push};
use super::division::NatRem;
use super::integer::IsNegative;
use super::logic::{And, False, Not, Or, True};
use super::modular::{Modulo, Residue};
use super::structure::{Element, Power, Structure};
use super::term::{Loop, Magnitude, Run, Select, Tail, Term, Truth, Vanishes};
use crate::list;

type Hundredth<N> = High<High<Magnitude<N>>>;
type Millionth<N> = Hundredth<Hundredth<Hundredth<N>>>;
/// Whether N < 10¹², below which the witnesses are known to be enough.
pub type IsTestable<N> = Vanishes<Millionth<Millionth<N>>>;

rule! {
    HasRoot: "cannot take this square root: it needs a whole number that is not negative",
        "the result is rounded down";
    IsWholeNumber: "only a natural number or an integer can be tested for primality", "write it as `nat!(7)`";
    WithinPrimeLimit: "cannot test for primality in types: the limit is 12 digits",
        "at run time `Integer::is_prime` tests any `u64`";
}

operation! {
    /// The greatest whole number whose square is at most N.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Sqrt<nat!(1450)>, nat!(38));
    /// ```
    pub type Sqrt<N: Element> as CanSqrt -> Same
    where IsNatural<N> => HasRoot { <N::Ring as Structure>::Whole<Root<N::Digits>> }

    /// Whether N, of at most 12 digits, is a prime. The test is exact.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!((IsPrime<nat!(65537)>, IsPrime<nat!(2047)>), (True, False));
    /// ```
    pub type IsPrime<N: Element> as CanTestPrime -> Bool
    where IsWhole<N::Ring> => IsWholeNumber, IsTestable<N> => WithinPrimeLimit
    { And<Not<IsNegative<N>>, Truth<Prime<N::Digits>>> }
}

type Divides<D, N> = Vanishes<NatRem<N, D>>;
type Number<A, B, C, D> = Dec<Dec<Dec<A, B>, C>, D>;

/// Bases for which the Miller–Rabin test is exact: 2 below 2047, 2 and 3 below 10⁶, 2, 7 and 61
/// below 4·10⁹, and the first five primes below 2·10¹².
type Witnesses<N> = Select<
    NatLess<N, Number<D2, D0, D4, D7>>,
    list![D2],
    Select<
        Vanishes<Millionth<N>>,
        list![D2, D3],
        Select<
            NatLess<Millionth<N>, Number<D4, D0, D0, D0>>,
            list![D2, D7, Dec<D6, D1>],
            list![D2, D3, D5, D7, Dec<D1, D1>],
        >,
    >,
>;

define! {
    /// The root of N ÷ 100 gives all digits but the last, which is weighed in 5, 2, 1 and 1.
    type Root<N> as RootCall =
        if N {
            Raise<Raise<Raise<Raise<Push<Magnitude<Root<Hundredth<N>>>, D0>, D5, N>, D2, N>, D1, N>, D1, N>
        } else {
            D0
        }

    type Raise<X, Weight, N> as RaiseCall =
        { Select<NatLess<N, NatMul<NatAdd<X, Weight>, NatAdd<X, Weight>>>, X, NatAdd<X, Weight>> }

    /// Whether the numeral N is a prime; `False` past the limit.
    pub type Prime<N> as PrimeCall =
        if Or<NatLess<N, D9>, Not<And<IsOdd<N>, IsTestable<N>>>> {
            Or<NatEqual<N, D2>, And<And<IsOdd<N>, IsTestable<N>>, Not<NatEqual<N, D1>>>>
        } else {
            Unless<Divides<D3, N>, N, Witnesses<N>>
        }

    type Unless<Composite, N, Bases> as UnlessCall = if Composite { False } else { Survives<N, Bases> }

    type Survives<N, Bases> as SurvivesCall = match Bases {
        [] => True,
        [A, ..Rest] => Unless<Vanishes<Strong<N, A, Run<Halve, (D0, Previous<N>)>>>, N, Rest>,
    }

    /// With N − 1 = 2ˢ·d: whether Aᵈ is 1, or one of its first s squarings starts from −1.
    type Strong<N, A, SD> as StrongCall =
        { Decide<N, SD::Head, Power<Modulo<N::Digits>, Residue<N::Digits, A::Digits>, Tail<SD>>> }

    type Decide<N, S, X> as DecideCall = if NatEqual<X, D1> { True } else { ReachesMinusOne<N, S, X> }

    type ReachesMinusOne<N, S, X> as ReachesCall =
        if Or<Vanishes<S>, NatEqual<X, Previous<N>>> {
            Truth<S>
        } else {
            ReachesMinusOne<N, Previous<S>, NatRem<NatMul<X, X>, N>>
        }
}

/// (s, d) ↦ (s + 1, d ÷ 2), until d is odd.
pub struct Halve;

impl Loop for Halve {
    type Done<S: Term> = IsOdd<S::Tail>;
    type Next<S: Term> = (super::digits::Next<S::Head>, Half<S::Tail>);
}
