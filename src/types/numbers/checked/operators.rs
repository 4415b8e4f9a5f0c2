//! The operators of `core` on elements, which are zero-sized values.

use crate::types::kernel::numeral::school::{Dec, Digits};
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit};
use crate::types::kernel::unary::{Succ, Unary, Zero};
use crate::types::kernel::whole::{Minus, Plus};

/// Lets the zero-sized value of an element print, and compute with the ordinary operators.
macro_rules! operators {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> core::ops::Neg for $type where for<'a> Self: $crate::types::bounds::CanNegate {
            type Output = $crate::types::Negate<Self>;
            fn neg(self) -> Self::Output { Default::default() }
        }
        impl<$($generics)*> core::fmt::Display for $type where Self: $crate::types::Show {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(&$crate::types::show::<Self>())
            }
        }
        impl<$($generics)*> core::fmt::Debug for $type where Self: $crate::types::Show {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Display::fmt(self, f)
            }
        }
        operators!(@operator [$($generics)*] $type, Add add CanAdd);
        operators!(@operator [$($generics)*] $type, Sub sub CanSubtract);
        operators!(@operator [$($generics)*] $type, Mul mul CanMultiply);
        operators!(@operator [$($generics)*] $type, Div div CanQuot);
        operators!(@operator [$($generics)*] $type, Rem rem CanRem);
    };
    (@operator [$($generics:tt)*] $type:ty, $operator:ident $method:ident $can:ident) => {
        impl<Rhs: $crate::types::Element, $($generics)*> core::ops::$operator<Rhs> for $type
        where
            Self: $crate::types::bounds::$can<Rhs>,
        {
            type Output = <Self as $crate::types::bounds::$can<Rhs>>::Output;
            fn $method(self, _: Rhs) -> Self::Output { Default::default() }
        }
    };
}

operators!([] Zero);
operators!([N: Unary] Succ<N>);
operators!([H: Digits, D: Digit] Dec<H, D>);
operators!([N: Digits] Plus<N>);
operators!([N: Digits] Minus<N>);

macro_rules! digit_operators {
    ($($digit:ident)+) => { $(operators!([] $digit);)+ };
}

digit_operators!(D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);
