//! Square roots and primes.

use crate::list;
use crate::types::kernel::logic::{And, False, Not, Or, True};
use crate::types::kernel::numeral::division::NatRem;
use crate::types::kernel::numeral::school::{
    Dec, Half, High, IsOdd, NatAdd, NatEqual, NatLess, NatMul, Next, Previous, Push,
};
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D9};
use crate::types::kernel::run::{Loop, Run};
use crate::types::kernel::term::{
    Magnitude, SecondPart, Select, Tail, Term, ThirdPart, Truth, Vanishes,
};

type Hundredth<N> = High<High<Magnitude<N>>>;
type Millionth<N> = Hundredth<Hundredth<Hundredth<N>>>;
/// Whether N < 10¹², below which the witnesses are known to be enough.
pub type IsTestable<N> = Vanishes<Millionth<Millionth<N>>>;

type Divides<D, N> = Vanishes<NatRem<N, D>>;
type FourDigits<A, B, C, D> = Dec<Dec<Dec<A, B>, C>, D>;

/// Bases for which the Miller–Rabin test is exact: 2 below 2047, 2 and 3 below 10⁶, 2, 7 and 61
/// below 4·10⁹, and the first five primes below 2·10¹².
type Witnesses<N> = Select<
    NatLess<N, FourDigits<D2, D0, D4, D7>>,
    list![D2],
    Select<
        Vanishes<Millionth<N>>,
        list![D2, D3],
        Select<
            NatLess<Millionth<N>, FourDigits<D4, D0, D0, D0>>,
            list![D2, D7, Dec<D6, D1>],
            list![D2, D3, D5, D7, Dec<D1, D1>],
        >,
    >,
>;

define! {
    /// The root of N ÷ 100 gives all digits but the last, which is weighed in 5, 2, 1 and 1.
    pub type Root<N> as RootCall =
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
        { Decide<N, SD::Head, ThirdPart<Run<Raising<N>, (Tail<SD>, A, D1)>>> }

    type Decide<N, S, X> as DecideCall = if NatEqual<X, D1> { True } else { ReachesMinusOne<N, S, X> }

    type ReachesMinusOne<N, S, X> as ReachesCall =
        if Or<Vanishes<S>, NatEqual<X, Previous<N>>> {
            Truth<S>
        } else {
            ReachesMinusOne<N, Previous<S>, NatRem<NatMul<X, X>, N>>
        }
}

/// (e, a, p) ↦ (e ÷ 2, a², p·a if e is odd), modulo N, until e = 0. That keeps p·aᵉ.
pub struct Raising<N>(N);

impl<N: Term> Loop for Raising<N> {
    type Done<S: Term> = Vanishes<S::Head>;
    type Next<S: Term> = (
        Half<S::Head>,
        NatRem<NatMul<SecondPart<S>, SecondPart<S>>, N>,
        NatRem<NatMul<Select<IsOdd<S::Head>, SecondPart<S>, D1>, ThirdPart<S>>, N>,
    );
}

/// (s, d) ↦ (s + 1, d ÷ 2), until d is odd.
pub struct Halve;

impl Loop for Halve {
    type Done<S: Term> = IsOdd<S::Tail>;
    type Next<S: Term> = (Next<S::Head>, Half<S::Tail>);
}
