//! Operations that take a function. Each is a fold.
//!
//! A user's function may be partial, so these are the one place where a computation has `where`
//! clauses.

use super::apply::Func;
use super::items::{IsAnIndex, List, Reverse};
use crate::types::kernel::logic::{And, Bool, False, If, Or, True};
use crate::types::kernel::run::Run;
use crate::types::kernel::structure::Element;
use crate::types::kernel::term::Tail;
use crate::types::list::items::Lengthen;
use crate::types::numbers::checked::rules::IsNatural;
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// One step of a fold: the state after `State` has met the item `X`.
pub trait Folding<State, X> {
    type After;
}

type After<F, State, X> = <F as Folding<State, X>>::After;

/// A list that `F` can be folded over.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list",
    note = "write one with `list![…]`"
)]
pub trait Folds<F, Start> {
    type End;
}

impl<F, S> Folds<F, S> for HNil {
    type End = S;
}

impl<F: Folding<S, A>, S, A> Folds<F, S> for HCons<A, HNil> {
    type End = After<F, S, A>;
}

/// Two items a level, which leaves half of the recursion limit to the function.
impl<F, S, A, B, Rest> Folds<F, S> for HCons<A, HCons<B, Rest>>
where
    F: Folding<S, A> + Folding<After<F, S, A>, B>,
    Rest: Folds<F, After<F, After<F, S, A>, B>>,
{
    type End = Rest::End;
}

/// Each step: its state's kind, what it passes to the user's function `F`, the kind of that
/// function's result, and the next state.
macro_rules! steps {
    ($($name:ident<S: $kind:path> = F($argument:ty) $(-> $result:path)? { $next:ty })+) => {$(
        pub struct $name<F>(PhantomData<F>);

        impl<F: Func<$argument $(, Output: $result)?>, S: $kind, X> Folding<S, X> for $name<F> {
            type After = $next;
        }
    )+};
}

steps! {
    Calling<S: Sized> = F((S, X)) { F::Output }
    Iterating<S: Sized> = F(S) { F::Output }
    Mapping<S: Sized> = F(X) { HCons<F::Output, S> }
    Filtering<S: Sized> = F(X) -> Bool { If<F::Output, HCons<X, S>, S> }
    FlatMapping<S: List> = F(X) -> List { <F::Output as List>::Concat<S> }
    Conjoining<S: Bool> = F(X) -> Bool { And<S, F::Output> }
    Disjoining<S: Bool> = F(X) -> Bool { Or<S, F::Output> }
}

/// Each operation: an alias, its bound, and the fold that it is.
macro_rules! folds {
    ($($(#[$doc:meta])* pub type $name:ident<F $(, $start:ident)?; $subject:ident: $kind:path> as $can:ident -> $result:path {
       $step:ident from $first:ty, over $list:ty })+) => {$(
        $(#[$doc])*
        pub type $name<F, $($start,)? $subject> = <$subject as $can<F $(, $start)?>>::Output;

        #[doc = concat!("Holds where [`", stringify!($name), "`](crate::types::", stringify!($name), ") is defined.")]
        pub trait $can<F $(, $start)?> {
            /// The result.
            type Output: $result;
        }

        impl<F, $($start,)? $subject: $kind> $can<F $(, $start)?> for $subject where $list: Folds<$step<F>, $first, End: $result> {
            type Output = <$list as Folds<$step<F>, $first>>::End;
        }
    )+};
}

folds! {
    /// F(… F(F(Start, first), second) …, last)
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::func;
    /// assert_type_eq!(Fold<func::Diff, nat!(10), list![nat!(1), nat!(2)]>, nat!(7));
    /// ```
    pub type Fold<F, Start; L: Sized> as CanFold -> Sized { Calling from Start, over L }

    /// F of each item.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::func;
    /// assert_type_eq!(Map<func::Not, list![True, False]>, list![False, True]);
    /// ```
    pub type Map<F; L: List> as CanMap -> List { Mapping from HNil, over Reverse<L> }

    /// The items for which F is `True`.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{G, Partial, R, func};
    /// assert_type_eq!(Filter<Partial<func::IsEqual, R>, list![R, G, R]>, list![R, R]);
    /// ```
    pub type Filter<F; L: List> as CanFilter -> List { Filtering from HNil, over Reverse<L> }

    /// The lists that F gives for each item, joined.
    pub type FlatMap<F; L: List> as CanFlatMap -> List { FlatMapping from HNil, over Reverse<L> }

    /// Whether F is `True` of every item.
    pub type All<F; L: Sized> as CanTestAll -> Bool { Conjoining from True, over L }

    /// Whether F is `True` of some item.
    pub type Any<F; L: Sized> as CanTestAny -> Bool { Disjoining from False, over L }

    /// F applied to `Start`, `N` times: the fold of a natural number.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{FoldNat, Partial, func};
    /// # use tyalg::peano;
    /// assert_type_eq!(FoldNat<Partial<func::Prod, nat!(2)>, nat!(1), peano!(10)>, nat!(1024));
    /// ```
    pub type FoldNat<F, Start; N: CanTick> as CanFoldNat -> Sized { Iterating from Start, over Ticks<N> }
}

operation! {
    /// A list of `N` items.
    pub type Ticks<N: Element> as CanTick -> Any
    where IsNatural<N> => IsAnIndex { Tail<Run<Lengthen, (N::Digits, HNil)>> }
}
