//! A numeral as room for so many items. 10·H + D items are H arrays of ten and then D more, so every
//! numeral has its storage, and generic code needs no bound for it.

use super::school::{Dec, Digits};
use super::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit};

/// A numeral, as a number of items. The unsafe code of `Array` relies on the impls in this file.
pub trait Holds {
    /// So many items, in order, and nothing else.
    type __Items<T>;
    /// Evidence that they are `Copy` if one is. A bound on `__Items` could not say "if".
    type __Copies<T: Copy>: ShowsCopy<Self::__Items<T>>;
}

/// The items that come in tens, and then the others.
#[repr(C)]
pub struct Tens<T, H: Holds, D: Holds>(H::__Items<[T; 10]>, D::__Items<T>);

impl<H: Digits, D: Digit> Holds for Dec<H, D> {
    type __Items<T> = Tens<T, H, D>;
    type __Copies<T: Copy> = ();
}

impl<T: Copy, H: Holds, D: Holds> Copy for Tens<T, H, D>
where
    H::__Copies<[T; 10]>: ShowsCopy<H::__Items<[T; 10]>>,
    D::__Copies<T>: ShowsCopy<D::__Items<T>>,
{
}

impl<T: Copy, H: Holds, D: Holds> Clone for Tens<T, H, D> {
    fn clone(&self) -> Self {
        *self
    }
}

macro_rules! single {
    ($($digit:ident $count:literal)+) => {$(
        impl Holds for $digit {
            type __Items<T> = [T; $count];
            type __Copies<T: Copy> = ();
        }
    )+};
}

single!(D0 0 D1 1 D2 2 D3 3 D4 4 D5 5 D6 6 D7 7 D8 8 D9 9);

/// Wherever this is a bound, the compiler knows that `X: Copy`.
pub trait ShowsCopy<X>: SaysCopy<X> {}

/// The fact itself. It is a step away, since to name a trait one must prove its own supertraits.
pub trait SaysCopy<X>: Beside<X, __Other = X> + Beside<X, __Other: Copy> {}

impl<X: Copy> ShowsCopy<X> for () {}
impl<X: Copy> SaysCopy<X> for () {}

/// Lets a supertrait speak of a type other than `Self`. To prove a waiting result `Sized`, Rust 1.89
/// would ask for the very bound that is being declared.
pub trait Beside<N: ?Sized> {
    /// `N`
    type __Other: ?Sized;
}

impl<L, N: ?Sized> Beside<N> for L {
    type __Other = N;
}
