//! Natural numbers as binary digits. Numerals are decimal, so the bits are found by halving.

use crate::types::kernel::logic::{And, Or};
use crate::types::kernel::numeral::school::{Half, IsOdd, NatAdd, NatMul, NatSub, Next, Previous};
use crate::types::kernel::numeral::tables::{D0, D1, D2};
use crate::types::kernel::run::{Loop, Run};
use crate::types::kernel::term::{Head, Select, Tail, Term, Vanishes};

/// ((a, b), (weight, sum)) halves a and b, and adds the weight if both were odd.
pub struct Masking;

impl Loop for Masking {
    type Done<S: Term> = Or<Vanishes<Head<S::Head>>, Vanishes<Tail<S::Head>>>;
    type Next<S: Term> = (
        (Half<Head<S::Head>>, Half<Tail<S::Head>>),
        (
            NatMul<D2, Head<S::Tail>>,
            NatAdd<
                Tail<S::Tail>,
                Select<And<IsOdd<Head<S::Head>>, IsOdd<Tail<S::Head>>>, Head<S::Tail>, D0>,
            >,
        ),
    );
}

/// (n, k) ↦ (n ÷ 2, k + 1), until n is below 2.
pub struct Halving;

impl Loop for Halving {
    type Done<S: Term> = Vanishes<Half<S::Head>>;
    type Next<S: Term> = (Half<S::Head>, Next<S::Tail>);
}

/// (n, k) ↦ (n ÷ 2, k − 1), until either is 0.
pub struct Shifting;

impl Loop for Shifting {
    type Done<S: Term> = Or<Vanishes<S::Head>, Vanishes<S::Tail>>;
    type Next<S: Term> = (Half<S::Head>, Previous<S::Tail>);
}

define! {
    /// n >> k
    pub type Halved<N, K> as HalvedCall = { Head<Run<Shifting, (N, K)>> }

    /// a & b
    pub type BitsOfBoth<A, B> as BitsOfBothCall = { Tail<Tail<Run<Masking, ((A, B), (D1, D0))>>> }

    /// a | b = a + b − (a & b)
    pub type BitsOfEither<A, B> as BitsOfEitherCall = { NatSub<NatAdd<A, B>, BitsOfBoth<A, B>> }

    /// a ^ b = (a | b) − (a & b)
    pub type BitsOfOne<A, B> as BitsOfOneCall = { NatSub<BitsOfEither<A, B>, BitsOfBoth<A, B>> }

    /// ⌊log₂ n⌋
    pub type Logarithm<N> as LogarithmCall = { Tail<Run<Halving, (N, D0)>> }
}
