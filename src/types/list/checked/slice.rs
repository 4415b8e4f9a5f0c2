//! The ends and parts of a list, and lists made from numbers.

use super::items::{Length, List};
use crate::types::kernel::numeral::school::NatLess;
use crate::types::kernel::term::{Magnitude, Select, Term};
use crate::types::list::long::{Counting, Repeated};
use crate::types::numbers::checked::kinds::Nat;
use frunk_core::hlist::{HCons, HNil};

/// A list that is not empty. The bound for [`Head`] and [`Tail`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list with a first item",
    note = "`TryNth<L, nat!(0)>` and `Skip<L, nat!(1)>` accept the empty list"
)]
pub trait NonEmpty: List {
    /// The first item.
    type FirstItem;
    /// The others.
    type OtherItems: List;
}

#[diagnostic::do_not_recommend]
impl<H, T: List> NonEmpty for HCons<H, T> {
    type FirstItem = H;
    type OtherItems = T;
}

/// The first item; a compile error for the empty list.
pub type Head<L> = <L as NonEmpty>::FirstItem;

/// The items after the first; a compile error for the empty list.
pub type Tail<L> = <L as NonEmpty>::OtherItems;

/// A natural number, as a count of items.
pub trait Counts {
    /// A list of so many, but no more than `Most`.
    type Ticks<Most: Term>: List;
    /// The numbers from `Start` to before this one.
    type From<Start: Nat>: List;
}

impl<N: Nat> Counts for N {
    type Ticks<Most: Term> =
        <Repeated<HNil, Magnitude<Select<NatLess<Most, N>, Most, N>>> as Term>::AsList;
    type From<Start: Nat> = <Counting<Start, N> as Term>::AsList;
}

type Ticks<N, Most> = <N as Counts>::Ticks<Most>;

/// The first `N` items, or all of them if there are fewer.
///
/// ```
/// # use tyalg::types::prelude::*;
/// use tyalg::types::{Repeat, Skip, Take};
/// assert_type_eq!(Take<list![u8, u16, u32], nat!(2)>, list![u8, u16]);
/// assert_type_eq!(Skip<Repeat<f32, nat!(3)>, nat!(2)>, list![f32]);
/// ```
pub type Take<L, N> = <L as List>::AsFarAs<Ticks<N, Length<L>>>;

/// The items after the first `N`, or none if there are fewer.
pub type Skip<L, N> = <Ticks<N, Length<L>> as List>::SkippedIn<L>;

/// The list of `N` copies of `X`.
pub type Repeat<X, N> = <Ticks<N, N> as List>::FilledWith<X>;

/// The natural numbers from `Start` up to `End`, without it.
///
/// ```
/// # use tyalg::types::prelude::*;
/// assert_type_eq!(tyalg::types::Range<nat!(2), nat!(5)>, list![nat!(2), nat!(3), nat!(4)]);
/// ```
pub type Range<Start, End> = <End as Counts>::From<Start>;
