//! Decimal numerals, and the school methods for adding, subtracting and multiplying them.
//!
//! A numeral is a digit, or `Dec<High, D>` for 10·High + D with High ≠ 0. Each method recurses
//! on `Self` and reads its other operand through `High` and `Low`, which the compiler caches;
//! so pass the operand that recurs as the argument.

use super::digit::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit, Tens, Units};
use super::division::Ruler;
use super::logic::{AsOrdering, False, Less, Ordering, Then, True};
use super::reveal::Spell;
use super::structure::Element;
use super::term::{Magnitude, Select};
use core::marker::PhantomData;

/// The natural number 10·`High` + `D`: 1450 is `Dec<Dec<Dec<D1, D4>, D5>, D0>`.
/// Write it as [`nat!`](crate::nat), which never gives a leading zero.
pub struct Dec<High, D>(PhantomData<(High, D)>);

/// A decimal numeral.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a decimal numeral",
    note = "write one with `nat!`"
)]
pub trait Digits: Ruler + Spell + Element<Ring = super::Naturals> {
    /// The value, if it fits.
    const WIDE: Option<u128>;
    /// The value, rounded at each digit past 2¹²⁸.
    const ROUNDED: f64;
    /// self ÷ 10
    type High: Digits;
    /// self mod 10
    type Low: Digit;
    /// 10·self + D
    type Push<D: Digit>: Digits;
    /// self·M + D + Carry
    type Scale<M: Digit, D: Digit, Carry: Digit>: Digits;
    /// self + B·M + Carry
    type AddMul<B: Digits, M: Digit, Carry: Digit>: Digits;
    /// self − B·M − Borrow, which must not be negative
    type SubMul<B: Digits, M: Digit, Borrow: Digit>: Digits;
    /// self · B
    type Mul<B: Digits>: Digits;
    /// How self compares with B.
    type Cmp<B: Digits>: Ordering;
    /// Appends the digits to `text`.
    fn spell(text: &mut alloc::string::String);
}

pub type High<N> = <N as Digits>::High;
pub type Low<N> = <N as Digits>::Low;
pub type Push<N, D> = <N as Digits>::Push<D>;

// One column, D + B·M + C or D − B·M − C: the digit that is written and the one that is carried.
type Written<D, B, M, C> = Units<D, <B as Digit>::ScaledLow<M, C>>;
type Carried<D, B, M, C> =
    Units<<B as Digit>::ScaledHigh<M, C>, Tens<D, <B as Digit>::ScaledLow<M, C>>>;
type Left<D, B, M, C> = <D as Digit>::DiffLow<<B as Digit>::ScaledLow<M, C>>;
type Borrowed<D, B, M, C> =
    Units<<B as Digit>::ScaledHigh<M, C>, <D as Digit>::Borrow<<B as Digit>::ScaledLow<M, C>>>;

term!([H: Digits, D: Digit] Dec<H, D>, Digits = Self);
zero_sized!(Dec<H, D>);

impl<H: Digits, D: Digit> Digits for Dec<H, D> {
    const WIDE: Option<u128> = match H::WIDE {
        Some(high) if high <= u128::MAX / 10 => (high * 10).checked_add(D::DIGIT as u128),
        _ => None,
    };
    const ROUNDED: f64 = match Self::WIDE {
        Some(n) => n as f64,
        None => H::ROUNDED * 10.0 + D::DIGIT as f64,
    };
    type High = H;
    type Low = D;
    type Push<E: Digit> = Dec<Self, E>;
    type Scale<M: Digit, E: Digit, C: Digit> =
        Push<H::Scale<M, D0, Carried<E, D, M, C>>, Written<E, D, M, C>>;
    type AddMul<B: Digits, M: Digit, C: Digit> =
        Dec<H::AddMul<B::High, M, Carried<D, B::Low, M, C>>, Written<D, B::Low, M, C>>;
    type SubMul<B: Digits, M: Digit, C: Digit> =
        Push<H::SubMul<B::High, M, Borrowed<D, B::Low, M, C>>, Left<D, B::Low, M, C>>;
    /// (10·H + D)·B = 10·(H·B) + B·D
    type Mul<B: Digits> = <Push<H::Mul<B>, D0> as Digits>::AddMul<B, D, D0>;
    type Cmp<B: Digits> = Then<H::Cmp<B::High>, D::Versus<B::Low>>;

    fn spell(text: &mut alloc::string::String) {
        H::spell(text);
        D::spell(text);
    }
}

macro_rules! single {
    ($($digit:ident: $is_zero:ident, $pushed:ty;)+) => {$(
        term!([] $digit, IsZero = $is_zero, Digits = Self);

        impl Digits for $digit {
            const WIDE: Option<u128> = Some(Self::DIGIT as u128);
            const ROUNDED: f64 = Self::DIGIT as f64;
            type High = D0;
            type Low = Self;
            type Push<E: Digit> = $pushed;
            type Scale<M: Digit, E: Digit, C: Digit> = Push<Carried<E, Self, M, C>, Written<E, Self, M, C>>;
            type AddMul<B: Digits, M: Digit, C: Digit> = B::Scale<M, Self, C>;
            type SubMul<B: Digits, M: Digit, C: Digit> = Left<Self, B::Low, M, C>;
            type Mul<B: Digits> = B::Scale<Self, D0, D0>;
            type Cmp<B: Digits> = AsOrdering<Select<B::High, Less, <Self as Digit>::Versus<B::Low>>>;

            fn spell(text: &mut alloc::string::String) {
                text.push(char::from(b'0' + Self::DIGIT));
            }
        }
    )+};
}

single! {
    D0: True, E;
    D1: False, Dec<D1, E>;
    D2: False, Dec<D2, E>;
    D3: False, Dec<D3, E>;
    D4: False, Dec<D4, E>;
    D5: False, Dec<D5, E>;
    D6: False, Dec<D6, E>;
    D7: False, Dec<D7, E>;
    D8: False, Dec<D8, E>;
    D9: False, Dec<D9, E>;
}

// The same on the magnitudes of any terms.
pub type NatAdd<A, B> = <Magnitude<A> as Digits>::AddMul<Magnitude<B>, D1, D0>;
pub type NatSub<A, B> = <Magnitude<A> as Digits>::SubMul<Magnitude<B>, D1, D0>;
pub type NatMul<A, B> = <Magnitude<A> as Digits>::Mul<Magnitude<B>>;
pub type NatCmp<A, B> = <Magnitude<A> as Digits>::Cmp<Magnitude<B>>;
pub type NatLess<A, B> = super::logic::Below<NatCmp<A, B>>;
pub type NatEqual<A, B> = super::logic::Tied<NatCmp<A, B>>;
pub type Next<N> = NatAdd<N, D1>;
pub type Previous<N> = NatSub<N, D1>;
pub type IsOdd<N> = <Low<Magnitude<N>> as Digit>::IsOdd;
/// N ÷ 2 = 5·N ÷ 10
pub type Half<N> = High<NatMul<D5, N>>;
