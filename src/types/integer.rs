//! Integers: a sign and a decimal numeral.

use super::Naturals;
use super::digit::{D0, D1};
use super::digits::{Digits, NatAdd, NatCmp, NatLess, NatMul, NatSub, Next};
use super::division::{NatDivRem, NatGcd};
use super::logic::{And, AsOrdering, Bool, Greater, Less, Not, True, Xor};
use super::order::Order;
use super::reify::Mirrored;
use super::structure::{Scalars, Structure};
use super::term::{Head, Magnitude, Select, Tail, Term, Truth, Vanishes};
use crate::values::Integer;
use core::marker::PhantomData;

/// The integer +`N`. Zero is `Plus<D0>`.
pub struct Plus<N>(PhantomData<N>);

/// The integer −`N`, for `N` ≠ 0.
pub struct Minus<N>(PhantomData<N>);

/// The ring ℤ, of [`int!`](crate::int) literals.
pub struct Integers;

/// An integer, as a type. It takes what [`nat!`](crate::nat) takes, after an optional minus.
///
/// ```
/// # use tyalg::prelude::*;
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

term!([N: Digits] Plus<N>, IsZero = Vanishes<N>, Digits = N);
term!([N: Digits] Minus<N>, Head = True, Digits = N);
zero_sized!(Plus<N>);
zero_sized!(Minus<N>);
element!([N: Digits] Plus<N>: Integers);
element!([N: Digits] Minus<N>: Integers);

pub type IsNegative<Z> = Truth<Head<Z>>;
/// −|N| if `Negative` holds, else |N|.
pub type Signed<Negative, N> = super::term::Force<Signing<Negative, N>>;

/// The call of [`Signed`].
pub struct Signing<Negative, N>(Negative, N);

impl<Negative: Term, N: Term> super::term::Thunk for Signing<Negative, N> {
    type Value = <And<Truth<Negative>, Truth<N>> as Bool>::Sign<Magnitude<N>>;
}

type Opposed<A, B> = Xor<IsNegative<A>, IsNegative<B>>;

impl Structure for Integers {
    type Zero = Plus<D0>;
    type One = Plus<D1>;
    type Add<A: Term, B: Term> = Combine<A, IsNegative<B>, B>;
    type Sub<A: Term, B: Term> = Combine<A, Not<IsNegative<B>>, B>;
    type Mul<A: Term, B: Term> = Signed<Opposed<A, B>, NatMul<A, B>>;
    type DivRem<A: Term, B: Term> = RaiseRemainder<A, B, NatDivRem<A, B>>;
    type Normalizer<A: Term> = Signed<IsNegative<A>, D1>;
    type Gcd<A: Term, B: Term> = Plus<Magnitude<NatGcd<A, B>>>;
    type Whole<Z: Term> = Self::Cast<Z>;
    type Cast<A: Term> = <IsNegative<A> as Bool>::Sign<A::Digits>;
    whole_numbers!(IsRing = True);
}

impl Scalars for Integers {}

impl Order for Integers {
    type Cmp<A: Term, B: Term> = AsOrdering<
        Select<
            Opposed<A, B>,
            Select<IsNegative<A>, Less, Greater>,
            Select<IsNegative<A>, super::Opposite<NatCmp<A, B>>, NatCmp<A, B>>,
        >,
    >;
    type IsOrdered = True;
}

define! {
    /// A − |B| if `Negative` holds, else A + |B|.
    type Combine<A, Negative: Bool, B> as CombineCall =
        if Xor<IsNegative<A>, Negative> { Excess<A, B> } else { Signed<Negative, NatAdd<A, B>> }

    /// |A| − |B|, with its sign turned if A is negative.
    type Excess<A, B> as ExcessCall =
        if NatLess<A, B> {
            Signed<Not<IsNegative<A>>, NatSub<B, A>>
        } else {
            Signed<IsNegative<A>, NatSub<A, B>>
        }

    /// From |A| = q·|B| + r to the division whose remainder is not negative.
    type RaiseRemainder<A, B, QR> as RaiseRemainderCall =
        if And<IsNegative<A>, Truth<Tail<QR>>> {
            (Signed<Opposed<A, B>, Next<Head<QR>>>, Plus<NatSub<B, Tail<QR>>>)
        } else {
            (Signed<Opposed<A, B>, Head<QR>>, Plus<Magnitude<Tail<QR>>>)
        }
}

impl Mirrored for Integers {
    type Value = Integer;
    fn value<A: Term>() -> Integer {
        let magnitude = Naturals::value::<A>();
        if IsNegative::<A>::BOOL { -magnitude } else { magnitude }
    }
}

reify! {
    [N: Digits] Plus<N> => Integer = Integers::value::<Self>();
    [N: Digits] Minus<N> => Integer = Integers::value::<Self>();
}

spell! {
    [N: Digits] Plus<N> => N;
    [N: Digits] Minus<N> => "-" | N;
}
