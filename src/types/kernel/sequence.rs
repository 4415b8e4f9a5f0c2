//! The kind of lists. Their items may be any types, so each step is an associated type.

use super::logic::{Bool, Just, Nothing, Sealed};
use super::numeral::school::{Digits, Next, Previous};
use super::numeral::tables::D0;
use super::term::{Magnitude, Select, Vanishes};
use frunk_core::hlist::{HCons, HNil};

/// The kind of lists: `HNil`, and `HCons<Head, Tail>` for a list `Tail`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list",
    note = "write one with `list![…]`"
)]
pub trait List: Sealed {
    #[doc(hidden)]
    type Length: Digits;
    #[doc(hidden)]
    type Concat<B: List>: List;
    #[doc(hidden)]
    type ReverseOnto<B: List>: List;
    #[doc(hidden)]
    type Nth<N: Digits>;
    #[doc(hidden)]
    type Zip<B: List>: List;
    #[doc(hidden)]
    type Rest: List;
    /// `(A, head)` before `Zipped`, unless this list is empty.
    #[doc(hidden)]
    type PairOnto<A, Zipped: List>: List;
    /// `A` before `Taken`, unless this list is empty.
    #[doc(hidden)]
    type Admit<A, Taken: List>: List;
    /// As many of the first items as `Ticks` has.
    #[doc(hidden)]
    type AsFarAs<Ticks: List>: List;
    /// `L` without as many items as this list has.
    #[doc(hidden)]
    type SkippedIn<L: List>: List;
    /// X in place of each item.
    #[doc(hidden)]
    type FilledWith<X>: List;
}

impl Sealed for HNil {}
impl<H, T> Sealed for HCons<H, T> {}

impl List for HNil {
    type Length = D0;
    type Concat<B: List> = B;
    type ReverseOnto<B: List> = B;
    type Nth<N: Digits> = Nothing;
    type Zip<B: List> = HNil;
    type Rest = HNil;
    type PairOnto<A, Zipped: List> = HNil;
    type Admit<A, Taken: List> = HNil;
    type AsFarAs<Ticks: List> = HNil;
    type SkippedIn<L: List> = L;
    type FilledWith<X> = HNil;
}

impl<H, T: List> List for HCons<H, T> {
    type Length = Next<T::Length>;
    type Concat<B: List> = HCons<H, T::Concat<B>>;
    type ReverseOnto<B: List> = T::ReverseOnto<HCons<H, B>>;
    type Nth<N: Digits> = <Vanishes<N> as Bool>::If<Just<H>, T::Nth<Earlier<N>>>;
    type Zip<B: List> = B::PairOnto<H, T::Zip<B::Rest>>;
    type Rest = T;
    type PairOnto<A, Zipped: List> = HCons<(A, H), Zipped>;
    type Admit<A, Taken: List> = HCons<A, Taken>;
    type AsFarAs<Ticks: List> = Ticks::Admit<H, T::AsFarAs<Ticks::Rest>>;
    type SkippedIn<L: List> = T::SkippedIn<L::Rest>;
    type FilledWith<X> = HCons<X, T::FilledWith<X>>;
}

type Earlier<N> = Magnitude<Select<N, Previous<N>, D0>>;
