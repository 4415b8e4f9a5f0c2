//! Lists of any types. They are frunk's `HList`s, so the two crates' functions mix.

use crate::types::kernel::structure::Element;
use crate::types::numbers::checked::rules::IsNatural;
use frunk_core::hlist::HNil;

pub use crate::types::kernel::sequence::List;

/// The list of the given types.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{G, R};
/// assert_type_eq!(list![R, G], HCons<R, HCons<G, HNil>>);
/// ```
#[macro_export]
macro_rules! list {
    () => { $crate::types::HNil };
    // Eight at a time, because each expansion counts towards the recursion limit.
    ($a:ty, $b:ty, $c:ty, $d:ty, $e:ty, $f:ty, $g:ty, $h:ty $(, $rest:ty)* $(,)?) => {
        $crate::types::HCons<$a, $crate::types::HCons<$b, $crate::types::HCons<$c, $crate::types::HCons<$d,
        $crate::types::HCons<$e, $crate::types::HCons<$f, $crate::types::HCons<$g, $crate::types::HCons<$h,
        $crate::list![$($rest),*]>>>>>>>>
    };
    ($head:ty $(, $rest:ty)* $(,)?) => { $crate::types::HCons<$head, $crate::list![$($rest),*]> };
    ($($other:tt)+) => {
        ::core::compile_error!("the items of a list are types, between commas: write `list![nat!(1), nat!(2)]`, or `vect![1, 2]` for integers")
    };
}

/// The number of items, as a decimal natural.
///
/// ```
/// # use tyalg::types::prelude::*;
/// assert_type_eq!(Length<list![u8, u8, char]>, nat!(3));
/// ```
pub type Length<L> = <L as List>::Length;

/// The items of `A`, then those of `B`.
pub type Concat<A, B> = <A as List>::Concat<B>;

/// The items, last first.
pub type Reverse<L> = <L as List>::ReverseOnto<HNil>;

/// The pairs of items at equal positions, as far as the shorter list goes.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{B, G, R, Zip};
/// assert_type_eq!(Zip<list![R, G, B], list![u8, u16]>, list![(R, u8), (G, u16)]);
/// ```
pub type Zip<A, B> = <A as List>::Zip<B>;

rule! {
    IsAnIndex: "an index must be a natural number", "write it as `nat!(0)` or `peano!(0)`";
}

/// Holds where [`TryNth`] is defined.
pub trait CanTryNth<N>: List {
    /// The result.
    type Output;
}

impl<L: List, N: Element> CanTryNth<N> for L
where
    IsNatural<N>: IsAnIndex,
{
    type Output = L::Nth<N::Digits>;
}

/// `Just` the item at position `N`, counted from 0, or `Nothing` past the end.
pub type TryNth<L, N> = <L as CanTryNth<N>>::Output;

present! {
    InRange: "cannot take that item: the index is past the end of the list",
    "positions count from 0; `TryNth` gives `Nothing` here"
}

/// The item at position `N`, counted from 0; a compile error past the end.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{B, G, R, TryNth};
/// # use tyalg::peano;
/// assert_type_eq!(Nth<list![R, G, B], nat!(1)>, G);
/// assert_type_eq!(TryNth<list![R, G, B], peano!(3)>, Nothing);
/// ```
pub type Nth<L, N> = <TryNth<L, N> as InRange>::Value;

/// A pair or a triple.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a pair")]
pub trait Parts {
    type First;
    type Second;
}

impl<A, B> Parts for (A, B) {
    type First = A;
    type Second = B;
}

impl<A, B, C> Parts for (A, B, C) {
    type First = A;
    type Second = B;
}

/// The first of a pair or a triple.
pub type First<P> = <P as Parts>::First;

/// The second of a pair or a triple.
pub type Second<P> = <P as Parts>::Second;
