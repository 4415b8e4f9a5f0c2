//! Writing a fraction, and taking it apart.

use crate::types::kernel::structure::{Base, Element, Structure};
use crate::types::kernel::term::{Term, Truth};
use crate::types::numbers::checked::kinds::Numbers;
use crate::types::numbers::checked::rules::{HasDivision, HasNegatives, NonzeroDivisor, SameRing};
use crate::types::rings::fraction::{Fractions, LowestTerms, Rationals};

impl Numbers for Rationals {
    type Numerator<A: Term> = A::Head;
    type Denominator<A: Term> = A::Tail;
}

kinds! {
    /// The kind of fractions of integers.
    Rat in Rationals, IsRationals: "`{Self}` is not a fraction", "write one as `ratio!(3/4)` or `ratio!(3)`";
}

/// A fraction of integers, as a type. A decimal is exact: `ratio!(0.1)` is 1/10.
///
/// ```
/// # use tyalg::types::prelude::*;
/// assert_type_eq!(ratio!(2/4), ratio!(0.5));
/// assert_type_eq!(Sum<ratio!(-3/4), ratio!(1)>, ratio!(1/4));
/// ```
#[macro_export]
macro_rules! ratio {
    (- $n:tt / $($d:tt)+) => { $crate::types::FractionOf<$crate::int!(- $n), $crate::int!($($d)+)> };
    ($n:tt / $($d:tt)+) => { $crate::types::FractionOf<$crate::int!($n), $crate::int!($($d)+)> };
    (- $n:tt) => { $crate::types::Negate<$crate::ratio!($n)> };
    ($n:tt) => { $crate::__small!($n, fraction) };
}

family!(AreFractions for [R] Fractions<R>: "expected a fraction, found an element of `{Self}`", "write one as `ratio!(3/4)`");

operation! {
    /// The fraction N/D, of two elements of one Euclidean ring.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{FractionOf, Rationals};
    /// # use tyalg::poly;
    /// type Cancels = FractionOf<poly![in Rationals; -1, 0, 1], poly![in Rationals; 2, 2]>;
    /// assert_eq!(show::<Cancels>(), "1/2*x - 1/2");
    /// ```
    pub type FractionOf<N: Element, D: Element> as CanFormFraction -> [Fractions<N::Ring>]
    where N::Ring => SameRing<D::Ring>,
        <N::Ring as Structure>::IsRing => HasNegatives,
        <N::Ring as Structure>::IsEuclidean => HasDivision<N::Ring>,
        Truth<D> => NonzeroDivisor
    { LowestTerms<N::Ring, N, D> }

    /// The numerator of a fraction.
    pub type Numerator<A: Element> as HasNumerator -> [Base<A::Ring>] where A::Ring => AreFractions { A::Head }

    /// The denominator of a fraction, which is positive or monic.
    pub type Denominator<A: Element> as HasDenominator -> [Base<A::Ring>] where A::Ring => AreFractions { A::Tail }
}
