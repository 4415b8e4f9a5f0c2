//! Terms: what the algorithms compute with.
//!
//! Inside a computation everything is a [`Term`], and every term offers every view: the head
//! of a list, the numerator of a fraction, the digits of a number. So every function is total,
//! and none needs a `where` clause, which would make the solver prove each step again. A view
//! that does not fit is meaningless, so each public operation first checks its arguments: see
//! `operation!`.

use super::logic::{Bool, Ordering, True};
use super::numeral::school::Digits;
use super::unary::Unary;
use frunk_core::hlist::{HCons, HNil};

/// Anything the algorithms compute with.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not something that tyalg computes with",
    label = "expected a type-level value, such as a number or a list"
)]
pub trait Term: Sized {
    /// The first part: a list's head, a pair's left, a numerator, an integer's sign.
    type Head: Term;
    /// The second part: a list's tail, a pair's right, a denominator.
    type Tail: Term;
    /// Whether this is zero, empty, absent or false.
    type IsZero: Bool;
    /// The magnitude of a whole number, or the position of a case in its enumeration.
    type Digits: Digits;
    /// This, as an ordering.
    type Ordering: Ordering;
    /// This, as a Peano number.
    type Unary: Unary;
    /// `T`, once this term is known. The compiler checks generic code by expanding it until it
    /// is stuck, which takes exponential time unless each call waits for an argument.
    type Await<T: Thunk>: Thunk;
}

/// A computation that has not been run. Arguments are evaluated eagerly, so a branch is
/// passed as a thunk and only the chosen one is forced.
pub trait Thunk {
    /// The result.
    type Value: Term;
}

pub type Head<X> = <X as Term>::Head;
pub type Tail<X> = <X as Term>::Tail;
pub type SecondPart<L> = Head<Tail<L>>;
pub type ThirdPart<L> = SecondPart<Tail<L>>;
pub type Vanishes<X> = <X as Term>::IsZero;
pub type IsEmpty<L> = Vanishes<L>;
pub type Truth<X> = <Vanishes<X> as Bool>::Not;
pub type Magnitude<X> = <X as Term>::Digits;
pub type Force<T> = <T as Thunk>::Value;
/// `A` if `C` holds, else `B`. Both are evaluated: use `define!` where one recurses.
pub type Select<C, A, B> = <Vanishes<C> as Bool>::Select<B, A>;

/// The first type if it is given, else the second.
macro_rules! or_else {
    (; $default:ty) => {
        $default
    };
    ($given:ty; $default:ty) => {
        $given
    };
}

/// Implements [`Term`], giving only the views that mean something.
macro_rules! term {
    ([$($generics:tt)*] $type:ty $(, Head = $head:ty)? $(, Tail = $tail:ty)?
     $(, IsZero = $zero:ty)? $(, Digits = $digits:ty)? $(, Ordering = $ordering:ty)? $(, Unary = $unary:ty)?) => {
        impl<$($generics)*> $crate::types::kernel::term::Term for $type {
            type Head = or_else!($($head)?; $crate::types::False);
            type Tail = or_else!($($tail)?; $crate::types::HNil);
            type IsZero = or_else!($($zero)?; $crate::types::False);
            type Digits = or_else!($($digits)?; $crate::types::kernel::numeral::tables::D0);
            type Ordering = or_else!($($ordering)?; $crate::types::Equal);
            type Unary = or_else!($($unary)?; $crate::types::Zero);
            type Await<Later: $crate::types::kernel::term::Thunk> = Later;
        }
    };
}

term!([] HNil, IsZero = True);
term!([H: Term, T: Term] HCons<H, T>, Head = H, Tail = T);
term!([A: Term, B: Term] (A, B), Head = A, Tail = B);
term!([A: Term, B: Term, C: Term] (A, B, C), Head = A, Tail = HCons<B, HCons<C, HNil>>);

/// `Clone`, `Copy` and `Default` for a marker struct, whatever its parameters are.
macro_rules! zero_sized {
    ($name:ident<$($p:ident),+>) => {
        impl<$($p),+> Clone for $name<$($p),+> {
            fn clone(&self) -> Self { *self }
        }
        impl<$($p),+> Copy for $name<$($p),+> {}
        impl<$($p),+> Default for $name<$($p),+> {
            fn default() -> Self { Self(core::marker::PhantomData) }
        }
    };
}
