//! Any type at all, where a generic function only carries it. It is packed into a term on the way
//! in, and unpacked on the way out.

use super::generic::{Here, Nowhere, Parts, Within};
use super::outcome::{Failure, Success};
use crate::types::kernel::logic::{Just, Nothing};
use crate::types::kernel::reify::{Reify, Show};
use crate::types::kernel::store::form::Vector;
use crate::types::kernel::term::Term;
use alloc::string::String;
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// A type that nothing looks at.
pub struct Packed<T>(PhantomData<T>);

term!([T] Packed<T>, Unpacked = T);

pub type Unpacked<X> = <X as Term>::__Unpacked;
pub type UnpackedList<L> = <L as Term>::__UnpackedList;

// A long vector keeps its items packed.

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T: Show> Show for Packed<T> {
    fn show(text: &mut String) {
        T::__show_within(text);
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<V, T: Reify<V>> Reify<V> for Packed<T> {
    fn reify() -> V {
        T::reify()
    }
}

/// An argument, with what it has in the places of a shape packed.
pub trait Packs<Shape> {
    type Packed;
}

macro_rules! packs {
    ($([$($generics:tt)*] $shape:ty, $type:ty => $packed:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Packs<$shape> for $type {
            type Packed = $packed;
        }
    )+};
}

packs! {
    [T] Here, T => Packed<T>;
    [T] Nowhere, T => T;
    [S] Within<S>, HNil => Self;
    [S] Within<S>, Nothing => Self;
    [S, T, Start, N] Within<S>, Vector<T, Start, N> => Self;
    [S, T: Packs<S>] Within<S>, Just<T> => Just<T::Packed>;
    [S, H: Packs<S>] Within<S>, HCons<H, HNil> => HCons<H::Packed, HNil>;
    [S, A: Packs<S>, B: Packs<S>, T: Packs<Within<S>>] Within<S>, HCons<A, HCons<B, T>> =>
        HCons<A::Packed, HCons<B::Packed, T::Packed>>;
    [S, R, T: Packs<S>] Parts<S, R>, Success<T> => Success<T::Packed>;
    [S, R, E: Packs<R>] Parts<S, R>, Failure<E> => Failure<E::Packed>;
}

macro_rules! tuple {
    ($($part:ident $shape:ident)+) => {
        packs! { [$($shape, $part: Packs<$shape>),+] ($($shape,)+), ($($part,)+) => ($($part::Packed,)+); }
    };
}
for_each_tuple!(tuple);
