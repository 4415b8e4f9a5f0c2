//! Square roots and the test for primes.

use crate::types::kernel::integer::IsNegative;
use crate::types::kernel::logic::{And, Not};
use crate::types::kernel::structure::{Element, Structure};
use crate::types::kernel::term::Truth;
use crate::types::numbers::checked::rules::{IsNatural, IsWhole};
use crate::types::rings::prime::{IsTestable, Prime, Root};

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
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::Sqrt;
    /// assert_type_eq!(Sqrt<nat!(1450)>, nat!(38));
    /// ```
    pub type Sqrt<N: Element> as CanSqrt -> Same
    where IsNatural<N> => HasRoot { <N::Ring as Structure>::Whole<Root<N::Digits>> }

    /// Whether N, of at most 12 digits, is a prime. The test is exact.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::IsPrime;
    /// assert_type_eq!((IsPrime<nat!(65537)>, IsPrime<nat!(2047)>), (True, False));
    /// ```
    pub type IsPrime<N: Element> as CanTestPrime -> Bool
    where IsWhole<N::Ring> => IsWholeNumber, IsTestable<N> => WithinPrimeLimit
    { And<Not<IsNegative<N>>, Truth<Prime<N::Digits>>> }
}
