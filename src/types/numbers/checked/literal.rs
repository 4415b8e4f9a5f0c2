//! Literals for natural numbers and integers.
//!
//! `macro_rules!` cannot look inside a token. Small literals are looked up whole; for others,
//! constant expressions cut the number into groups of three digits, and a table turns each group
//! into a numeral.

use super::constants::FromConst;
use crate::types::kernel::numeral::school::{Digits, High, Low, Push};

/// A decimal natural number, as a type.
///
/// It takes a literal or a constant expression of up to 38 digits, or groups of three digits for
/// longer numbers.
///
/// ```
/// # use tyalg::types::prelude::*;
/// use tyalg::types::forms::*;
/// const WIDTH: usize = 1450;
/// assert_type_eq!(nat!(1450), Dec<Dec<Dec<D1, D4>, D5>, D0>);
/// assert_type_eq!(nat!(WIDTH), nat!(1 450));
/// ```
#[macro_export]
macro_rules! nat {
    (- $($n:tt)+) => { ::core::compile_error!("a natural number cannot be negative: use `int!`") };
    ($n:tt) => { $crate::__small!($n, natural) };
    ($n:expr) => { $crate::__large!(($n)) };
    ($first:tt $($group:literal)+) => { $crate::__grouped!($crate::nat!($first); $($group)+) };
}

/// A Peano number, as a type: `peano!(2)` is `Succ<Succ<Zero>>`.
#[macro_export]
macro_rules! peano {
    ($($n:tt)+) => { $crate::types::ToPeano<$crate::nat!($($n)+)> };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __spell {
    (natural: $($digit:ident)+) => { $crate::__spell!($($digit)+) };
    (tree: $($digit:ident)+) => { $crate::__spell!($($digit)+) };
    (fraction: $($digit:ident)+) => {
        $crate::types::forms::Ratio<$crate::__spell!(signed: $($digit)+), $crate::__spell!(signed: D0 D1)>
    };
    (signed: $($digit:ident)+) => { $crate::types::forms::Plus<$crate::__spell!($($digit)+)> };
    (D0 $digit:ident) => { $crate::types::forms::$digit };
    ($a:ident $b:ident) => { $crate::types::forms::Dec<$crate::types::forms::$a, $crate::types::forms::$b> };
    ($a:ident $b:ident $c:ident) => { $crate::types::forms::Dec<$crate::__spell!($a $b), $crate::types::forms::$c> };
    ($a:ident $b:ident $c:ident $d:ident) => {
        $crate::types::forms::Dec<$crate::__spell!($a $b $c), $crate::types::forms::$d>
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __large {
    ($n:literal) => { $crate::__large!(@cut $n) };
    // The `|` refuses a float. A `u128` past `i128::MAX` is cast to a negative, but is not one.
    ($n:tt) => { $crate::__large!(@cut $crate::__private::natural(($n | 0) as i128, $n > 0)) };
    (@cut $n:expr) => {
        $crate::__private::Groups<
            { $crate::__private::group($n, 1_000_000_000_000_000_000_000_000_000_000_000_000) },
            { $crate::__private::group($n, 1_000_000_000_000_000_000_000_000_000_000_000) },
            { $crate::__private::group($n, 1_000_000_000_000_000_000_000_000_000_000) },
            { $crate::__private::group($n, 1_000_000_000_000_000_000_000_000_000) },
            { $crate::__private::group($n, 1_000_000_000_000_000_000_000_000) },
            { $crate::__private::group($n, 1_000_000_000_000_000_000_000) },
            { $crate::__private::group($n, 1_000_000_000_000_000_000) },
            { $crate::__private::group($n, 1_000_000_000_000_000) },
            { $crate::__private::group($n, 1_000_000_000_000) },
            { $crate::__private::group($n, 1_000_000_000) },
            { $crate::__private::group($n, 1_000_000) },
            { $crate::__private::group($n, 1_000) },
            { $crate::__private::group($n, 1) },
        >
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __grouped {
    ($high:ty;) => { $high };
    ($high:ty; $group:literal $($rest:literal)*) => {
        $crate::__grouped!(
            $crate::__private::Group<$high, { $crate::__private::three_digits(stringify!($group)) }>;
            $($rest)*
        )
    };
}

/// Whether a constant of any integer type is negative, from its cast and its own sign test.
pub const fn is_negative(n: i128, is_positive: bool) -> bool {
    n != 0 && !is_positive
}

/// The magnitude of such a constant.
pub const fn magnitude(n: i128, is_positive: bool) -> u128 {
    if is_positive { n as u128 } else { n.unsigned_abs() }
}

/// Such a constant, which must not be negative.
pub const fn natural(n: i128, is_positive: bool) -> u128 {
    assert!(!is_negative(n, is_positive), "a natural number cannot be negative: use `int!`");
    n as u128
}

/// The three digits of `n` that count `unit`s.
pub const fn group(n: u128, unit: u128) -> usize {
    (n / unit % 1000) as usize
}

/// The value of a group as it was typed.
pub const fn three_digits(text: &str) -> usize {
    match (text.len(), usize::from_str_radix(text, 10)) {
        (3, Ok(n)) => n,
        _ => panic!("each group after the first must have three digits"),
    }
}

/// A numeral that three more digits can follow.
pub trait Extend {
    /// 1000·self + G
    type Group<G: Digits>: Digits;
}

impl<N: Digits> Extend for N {
    type Group<G: Digits> = Push<Push<N::Push<Low<High<G::High>>>, Low<G::High>>, G::Low>;
}

/// 1000·N + G
pub type Group<N, const G: usize> = <N as Extend>::Group<FromConst<G>>;

/// The numeral of thirteen groups.
#[rustfmt::skip]
pub type Groups<
    const A: usize, const B: usize, const C: usize, const D: usize, const E: usize, const F: usize,
    const G: usize, const H: usize, const I: usize, const J: usize, const K: usize, const L: usize,
    const M: usize,
> = Group<Group<Group<Group<Group<Group<Group<Group<Group<Group<Group<Group<
    FromConst<A>, B>, C>, D>, E>, F>, G>, H>, I>, J>, K>, L>, M>;

/// An integer, as a type. It takes what [`nat!`](crate::nat) takes, after an optional minus.
///
/// ```
/// # use tyalg::types::prelude::*;
/// assert_type_eq!(Diff<int!(2), int!(5)>, int!(-3));
/// assert_type_eq!(int!(-0), int!(0));
/// const OFFSET: i32 = -40;
/// assert_type_eq!(int!(OFFSET + 1), int!(-39));
/// ```
#[macro_export]
macro_rules! int {
    (($($n:tt)+)) => { $crate::int!($($n)+) };
    (- $name:ident) => { $crate::int!(@constant -$name) };
    (- ($($n:tt)+)) => { $crate::types::Negate<$crate::int!($($n)+)> };
    (- $n:tt) => { $crate::__private::Signed<$crate::types::True, $crate::nat!($n)> };
    (@token $n:literal) => { $crate::int!(@constant ::core::convert::identity::<i128>($n)) };
    (@token $n:tt) => { $crate::int!(@constant $n) };
    (@constant $n:expr) => {
        $crate::__private::Signed<
            $crate::types::FromConst<{ $crate::__private::is_negative(($n | 0) as i128, $n > 0) as usize }>,
            $crate::__large!(@cut $crate::__private::magnitude($n as i128, $n > 0)),
        >
    };
    ($n:tt) => { $crate::__small!($n, signed) };
    ($n:expr) => { $crate::int!(@constant $n) };
    (- $($group:tt)+) => { $crate::__private::Signed<$crate::types::True, $crate::nat!($($group)+)> };
    ($($group:tt)+) => { $crate::types::forms::Plus<$crate::nat!($($group)+)> };
}
