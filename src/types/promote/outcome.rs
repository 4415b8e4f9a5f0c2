//! `Result`, and the errors of the standard library that promoted code can make.

use crate::types::kernel::logic::{Bool, Then, True};
use crate::types::kernel::numeral::school::{Digits, NatCmp};
use crate::types::kernel::numeral::tables::{D0, D1};
use crate::types::kernel::order::{ByPosition, Comparable, Is, Order, Own};
use crate::types::kernel::reify::{Reify, Show};
use crate::types::kernel::spell::Spell;
use crate::types::kernel::step::{GateOf, Give};
use crate::types::kernel::store::plain::Plain;
use crate::types::kernel::term::Term;
use alloc::{format, string::String};
use core::marker::PhantomData;
use core::num::{ParseIntError, TryFromIntError};

/// The `Ok` of a `Result`, as a type.
pub struct Success<T>(PhantomData<T>);

/// The `Err` of a `Result`, as a type.
pub struct Failure<E>(PhantomData<E>);

/// Successes come before failures, and each in the order of what they hold.
pub struct Outcomes;

impl Order for Outcomes {
    type Cmp<A: Term, B: Term> = Then<NatCmp<A, B>, <Own as Order>::Cmp<A::Head, B::Head>>;
    type IsOrdered = True;
}

// A success has the views of `Just`, and a failure is absent, as `Nothing` is.
macro_rules! cases {
    ($($case:ident $word:literal $made:ident $held:ident, $position:ty, $is_zero:ty;)+) => {$(
        term!([T: Term] $case<T>, Head = T, IsZero = $is_zero, Digits = $position, Order = Outcomes,
            Plain = Give<GateOf<Plain<T, Most>>, $case<Plain<T, Most>>>, Unpacked = $case<T::__Unpacked>);
        zero_sized!(shown $case<T>);
        spell! { [T: Spell] $case<T> => $word | T | ")"; }

        impl<T: Term> Comparable for $case<T> {
            type Kind = Is<Outcomes>;
        }

        impl<V, E, T: Reify<$held>> Reify<Result<V, E>> for $case<T> {
            fn reify() -> Result<V, E> {
                $made(T::reify())
            }
        }

        impl<T: Show> Show for $case<T> {
            fn show(text: &mut String) {
                text.push_str($word);
                T::__show_within(text);
                text.push(')');
            }
        }
    )+};
}

cases! {
    Success "Ok(" Ok V, D0, <True as Bool>::Not;
    Failure "Err(" Err E, D1, True;
}

/// An error of `parse` or of `try_from`, as a type. Its number says which: see `parse_error`.
pub struct StandardError<Kind>(PhantomData<Kind>);

term!([N: Digits] StandardError<N>, Digits = N, Order = ByPosition<Outcomes>);
zero_sized!(shown StandardError<N>);
spell! { [N: Digits] StandardError<N> => "a standard error"; }

/// The standard library does not let its errors be built, so each is had by making its mistake.
pub fn parse_error(kind: u32) -> ParseIntError {
    let mistake = ["", "x", "128", "-129"][kind as usize % 4];
    mistake.parse::<i8>().expect_err("it is no `i8`")
}

/// The kinds are those of [`parse_error`], and four more.
pub fn conversion_error(kind: u32) -> TryFromIntError {
    u8::try_from(if kind % 4 == 3 { -1 } else { 256 }).expect_err("it is no `u8`")
}

impl<N: Digits> Show for StandardError<N> {
    fn show(text: &mut String) {
        text.push_str(&match Self::__DATUM.small() {
            kind @ ..4 => format!("{:?}", parse_error(kind)),
            kind => format!("{:?}", conversion_error(kind)),
        });
    }
}
