//! Decimal numerals, and the school methods for adding, subtracting and multiplying them.
//!
//! A numeral is a digit, or `Dec<High, D>` for 10·High + D with High ≠ 0. Each method recurses
//! on `Self` and reads its other operand through `High` and `Low`, which the compiler caches;
//! so pass the operand that recurs as the argument.

use super::division::Divisor;
use super::extent::{Extent, HasTypenum};
use super::quick::Adds;
use super::storage::Holds;
use super::tables::{Column, D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit};
use crate::types::kernel::logic::{False, Less, Opposite, Ordering, SaysLess, Then, Tied, True};
use crate::types::kernel::spell::Spell;
use crate::types::kernel::structure::Element;
use crate::types::kernel::term::Magnitude;
use crate::types::kernel::whole::Naturals;
use core::marker::PhantomData;
use generic_array::IntoArrayLength;

/// The natural number 10·`High` + `D`: 1450 is `Dec<Dec<Dec<D1, D4>, D5>, D0>`.
/// Write it as [`nat!`](crate::nat), which never gives a leading zero.
pub struct Dec<High, D>(PhantomData<(High, D)>);

/// A decimal numeral.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a decimal numeral",
    note = "write one with `nat!`"
)]
pub trait Digits: Divisor + Adds + Holds + HasTypenum + Spell + Element<Ring = Naturals> {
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
    /// self·M + Carry, where M ≠ 0 unless self is 0
    type Scale<M: Digit, Carry: Digit>: Digits;
    /// self + B·M + Carry
    type AddMul<B: Digits, M: Digit, Carry: Digit>: Digits;
    /// self − B·M − Borrow, which must not be negative
    type SubMul<B: Digits, M: Digit, Borrow: Digit>: Digits;
    /// self · B, for B ≠ 0
    type Mul<B: Digits>: Digits;
    /// A · self
    type Multiple<A: Digits>: Digits;
    /// How self compares with B. The two take turns to recur, so that the shorter sets the depth.
    type Cmp<B: Digits>: Ordering;
    /// How A compares with self.
    type __After<A: Digits>: Ordering;
    /// How the digit A compares with self.
    type AfterDigit<A: Digit>: Ordering;
    /// The value as the length of an array.
    type Extent: Extent + IntoArrayLength;
    /// Appends the digits to `text`.
    fn spell(text: &mut alloc::string::String);
}

pub type High<N> = <N as Digits>::High;
pub type Low<N> = <N as Digits>::Low;
pub type Push<N, D> = <N as Digits>::Push<D>;

/// N·M + C, for any digit M.
type Scaled<N, M, C> = <<M as Digit>::Factor<N> as Digits>::Scale<M, C>;
/// The column B·M + C.
type Times<B, M, C> = <<B as Digit>::Times<M> as Column>::Add<C>;
/// The column D + B·M + C.
type Summed<D, B, M, C> = <Times<B, M, C> as Column>::Add<D>;
/// The column D − B·M − C, in nines' complement: it carries what is borrowed.
type Taken<D, B, M, C> = Summed<<D as Digit>::Complement, B, M, C>;
type Carried<Total> = <Total as Column>::High;
type Written<Total> = <Total as Column>::Low;
type Left<Total> = <Written<Total> as Digit>::Complement;

term!(@numeral [H: Digits, D: Digit] Dec<H, D>, Digits = Self);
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
    type Scale<M: Digit, C: Digit> =
        Dec<H::Scale<M, Carried<Times<D, M, C>>>, Written<Times<D, M, C>>>;
    type AddMul<B: Digits, M: Digit, C: Digit> = Dec<
        H::AddMul<B::High, M, Carried<Summed<D, B::Low, M, C>>>,
        Written<Summed<D, B::Low, M, C>>,
    >;
    type SubMul<B: Digits, M: Digit, C: Digit> =
        Push<H::SubMul<B::High, M, Carried<Taken<D, B::Low, M, C>>>, Left<Taken<D, B::Low, M, C>>>;
    /// (10·H + D)·B = 10·(H·B) + B·D
    type Mul<B: Digits> = <Dec<H::Mul<B>, D0> as Digits>::AddMul<B, D, D0>;
    type Multiple<A: Digits> = A::Mul<Self>;
    type Cmp<B: Digits> = Then<<B::High as Digits>::__After<H>, D::Versus<B::Low>>;
    type __After<A: Digits> = Then<<A::High as Digits>::Cmp<H>, <A::Low as Digit>::Versus<D>>;
    type AfterDigit<A: Digit> = Less;
    type Extent = D::Among<<H::Extent as Extent>::Longer>;

    fn spell(text: &mut alloc::string::String) {
        H::spell(text);
        D::spell(text);
    }
}

macro_rules! single {
    ($($digit:ident: $is_zero:ident, $pushed:ty, $scaled:ty;)+) => {$(
        term!(@numeral [] $digit, IsZero = $is_zero, Digits = Self);

        impl Digits for $digit {
            const WIDE: Option<u128> = Some(Self::DIGIT as u128);
            const ROUNDED: f64 = Self::DIGIT as f64;
            type High = D0;
            type Low = Self;
            type Push<E: Digit> = $pushed;
            type Scale<M: Digit, C: Digit> = $scaled;
            type AddMul<B: Digits, M: Digit, C: Digit> = Push<
                Scaled<B::High, M, Carried<Summed<Self, B::Low, M, C>>>,
                Written<Summed<Self, B::Low, M, C>>,
            >;
            type SubMul<B: Digits, M: Digit, C: Digit> = Left<Taken<Self, B::Low, M, C>>;
            type Mul<B: Digits> = Scaled<B, Self, D0>;
            type Multiple<A: Digits> = Scaled<A, Self, D0>;
            type Cmp<B: Digits> = B::AfterDigit<Self>;
            type __After<A: Digits> = Opposite<A::AfterDigit<Self>>;
            type AfterDigit<A: Digit> = A::Versus<Self>;
            type Extent = <Self as Digit>::Among<D0>;

            fn spell(text: &mut alloc::string::String) {
                text.push(char::from(b'0' + Self::DIGIT));
            }
        }
    )+};
    (nonzero $($digit:ident)+) => {
        single! { $($digit: False, Dec<Self, E>, Push<Carried<Times<Self, M, C>>, Written<Times<Self, M, C>>>;)+ }
    };
}

single! { D0: True, E, C; }
single!(nonzero D1 D2 D3 D4 D5 D6 D7 D8 D9);

// The same on the magnitudes of any terms.
/// |A| + |B|
pub type NatAdd<A, B> = <Magnitude<A> as Digits>::AddMul<Magnitude<B>, D1, D0>;
/// |A| − |B|
pub type NatSub<A, B> = <Magnitude<A> as Digits>::SubMul<Magnitude<B>, D1, D0>;
/// |A|·|B|
pub type NatMul<A, B> = <Magnitude<B> as Digits>::Multiple<Magnitude<A>>;
pub type NatCmp<A, B> = <Magnitude<A> as Digits>::Cmp<Magnitude<B>>;
/// Whether |A| < |B|.
pub type NatLess<A, B> = SaysLess<NatCmp<A, B>>;
/// Whether |A| = |B|.
pub type NatEqual<A, B> = Tied<NatCmp<A, B>>;
pub type Next<N> = NatAdd<N, D1>;
pub type Previous<N> = NatSub<N, D1>;
pub type IsOdd<N> = <Low<Magnitude<N>> as Digit>::IsOdd;
/// N ÷ 2 = 5·N ÷ 10
pub type Half<N> = High<NatMul<D5, N>>;
