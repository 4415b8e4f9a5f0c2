//! The kind of lists. Their items may be any types, so each step is an associated type.

use super::logic::{If, Just, Nothing, Sealed};
use super::numeral::school::{Digits, NatLess, NatSub, Next};
use super::numeral::tables::{D0, D1, D2};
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
    /// N and the number of items.
    #[doc(hidden)]
    type CountedOnto<N: Digits>: Digits;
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

    // One step of each, with the first item if there is one. So a call takes two items at once,
    // and a list costs half the depth.
    #[doc(hidden)]
    type FirstOnto<B: List>: List;
    #[doc(hidden)]
    type FirstCounted<N: Digits>: Digits;
    #[doc(hidden)]
    type FirstIfAny;
    #[doc(hidden)]
    type FirstZipped<B: List, Zipped: List>: List;
    #[doc(hidden)]
    type FirstAdmitted<Ticks: List, Taken: List>: List;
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
    type CountedOnto<N: Digits> = N;
    type Admit<A, Taken: List> = HNil;
    type AsFarAs<Ticks: List> = HNil;
    type SkippedIn<L: List> = L;
    type FilledWith<X> = HNil;

    type FirstOnto<B: List> = B;
    type FirstCounted<N: Digits> = N;
    type FirstIfAny = Nothing;
    type FirstZipped<B: List, Zipped: List> = HNil;
    type FirstAdmitted<Ticks: List, Taken: List> = HNil;
}

impl<H, T: List> List for HCons<H, T> {
    type Length = T::CountedOnto<D1>;
    type Concat<B: List> = HCons<H, T::Concat<B>>;
    type ReverseOnto<B: List> = <T::Rest as List>::ReverseOnto<T::FirstOnto<HCons<H, B>>>;
    type Nth<N: Digits> = If<
        NatLess<N, D2>,
        If<Vanishes<N>, Just<H>, T::FirstIfAny>,
        <T::Rest as List>::Nth<TwoEarlier<N>>,
    >;
    type Zip<B: List> = B::PairOnto<H, T::FirstZipped<B::Rest, <T::Rest as List>::Zip<PastTwo<B>>>>;
    type Rest = T;
    type PairOnto<A, Zipped: List> = HCons<(A, H), Zipped>;
    type CountedOnto<N: Digits> = <T::Rest as List>::CountedOnto<T::FirstCounted<Next<N>>>;
    type Admit<A, Taken: List> = HCons<A, Taken>;
    type AsFarAs<Ticks: List> =
        Ticks::Admit<H, T::FirstAdmitted<Ticks::Rest, <T::Rest as List>::AsFarAs<PastTwo<Ticks>>>>;
    type SkippedIn<L: List> = T::SkippedIn<L::Rest>;
    type FilledWith<X> = HCons<X, T::FilledWith<X>>;

    type FirstOnto<B: List> = HCons<H, B>;
    type FirstCounted<N: Digits> = Next<N>;
    type FirstIfAny = Just<H>;
    type FirstZipped<B: List, Zipped: List> = B::PairOnto<H, Zipped>;
    type FirstAdmitted<Ticks: List, Taken: List> = Ticks::Admit<H, Taken>;
}

type PastTwo<L> = <<L as List>::Rest as List>::Rest;
type TwoEarlier<N> = Magnitude<Select<NatLess<N, D2>, D0, NatSub<N, D2>>>;
