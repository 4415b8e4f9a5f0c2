//! The kinds of number that generic code names, and their values as constants.

use crate::types::kernel::logic::Bool;
use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::numeral::tables::D1;
use crate::types::kernel::structure::{Element, Scalars};
use crate::types::kernel::term::{Magnitude, Term, Truth};
use crate::types::kernel::whole::Integers;
use crate::types::kernel::whole::Naturals;
use crate::types::kernel::whole::Peanos;

/// A structure whose elements are rational numbers.
#[diagnostic::on_unimplemented(
    message = "an element of `{Self}` has no constant value",
    note = "naturals, integers and fractions of integers have one; `reify` gives any value at run time"
)]
pub trait Numbers: Scalars {
    /// The numerator, with its sign.
    type Numerator<A: Term>: Term;
    /// The denominator.
    type Denominator<A: Term>: Term;
}

macro_rules! whole {
    ($($structure:ty),+) => {$(
        impl Numbers for $structure {
            type Numerator<A: Term> = A;
            type Denominator<A: Term> = D1;
        }
    )+};
}

whole!(Naturals, Peanos, Integers);

/// A natural number, an integer or a fraction of integers, with its value as constants.
/// To use a constant that does not fit is a compile error.
///
/// ```
/// # use tyalg::types::prelude::*;
/// const CELLS: usize = <Prod<nat!(8), nat!(8)>>::USIZE;
/// assert_eq!([0_u8; CELLS].len(), 64);
/// ```
pub trait Number: Element<Ring: Numbers> {
    /// The number as a `usize`.
    const USIZE: usize;
    /// The number as a `u64`.
    const U64: u64;
    /// The number as an `i128`.
    const I128: i128;
    /// The number as an `f64`: the nearest one if numerator and denominator are below 2⁵³,
    /// and otherwise a few roundings away.
    const F64: f64;
}

type Top<A> = <<A as Element>::Ring as Numbers>::Numerator<A>;
type Bottom<A> = <<A as Element>::Ring as Numbers>::Denominator<A>;

const fn is_negative<A: Number>() -> bool {
    Truth::<<Top<A> as Term>::Head>::BOOL
}

/// The number, if it is whole and from `least` to `most`.
const fn whole<A: Number>(least: i128, most: i128) -> Option<i128> {
    let value = match (Magnitude::<Top<A>>::WIDE, Magnitude::<Bottom<A>>::WIDE) {
        (Some(n), Some(1)) if is_negative::<A>() => 0_i128.checked_sub_unsigned(n),
        (Some(n), Some(1)) => 0_i128.checked_add_unsigned(n),
        _ => None,
    };
    match value {
        Some(n) if least <= n && n <= most => value,
        _ => None,
    }
}

impl<A: Element<Ring: Numbers>> Number for A {
    const USIZE: usize =
        whole::<A>(0, usize::MAX as i128).expect("this number does not fit a `usize`") as usize;
    const U64: u64 =
        whole::<A>(0, u64::MAX as i128).expect("this number does not fit a `u64`") as u64;
    const I128: i128 =
        whole::<A>(i128::MIN, i128::MAX).expect("this number does not fit an `i128`");
    const F64: f64 = {
        let (top, bottom) = (Magnitude::<Top<A>>::ROUNDED, Magnitude::<Bottom<A>>::ROUNDED);
        assert!(top.is_finite() && bottom.is_finite(), "this number does not fit an `f64`");
        if is_negative::<A>() { -top / bottom } else { top / bottom }
    };
}

macro_rules! kinds {
    ($($(#[$doc:meta])* $kind:ident in $ring:ty, $rule:ident: $message:tt, $note:tt;)+) => {$(
        $(#[$doc])*
        #[diagnostic::on_unimplemented(message = $message, note = $note)]
        pub trait $kind: $crate::types::Number + Element<Ring = $ring> {}

        #[diagnostic::do_not_recommend]
        impl<A: Element<Ring: $rule> + Element<Ring = $ring>> $kind for A {}

        /// Fails before the equation above does, so that the user reads the kind's message.
        pub trait $rule {}
        impl $rule for $ring {}
    )+};
}

kinds! {
    /// The kind of decimal natural numbers. Sums, products, powers and gcds of them need no
    /// further bound.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// fn cells<A: Nat, B: Nat>() -> usize {
    ///     <Sum<Prod<A, B>, A>>::USIZE
    /// }
    /// assert_eq!(cells::<nat!(3), nat!(4)>(), 15);
    /// ```
    Nat in Naturals, IsNaturals: "`{Self}` is not a decimal natural number", "write one as `nat!(3)`";
    /// The kind of integers.
    Int in Integers, IsIntegers: "`{Self}` is not an integer", "write one as `int!(-3)`";
    /// The kind of Peano numbers.
    PeanoNat in Peanos, IsPeanos: "`{Self}` is not a Peano number", "write one as `peano!(3)`";
}
