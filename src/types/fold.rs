//! Operations that take a function. Each is a fold.
//!
//! A user's function may be partial, so these are the one place where a computation has `where`
//! clauses.

use super::arithmetic::IsNatural;
use super::digits::Previous;
use super::function::Func;
use super::list::{IsAnIndex, List, Reverse};
use super::logic::{And, Bool, False, If, Or, True};
use super::structure::Element;
use super::term::{Loop, Run, Tail, Term, Vanishes};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// Holds where [`Fold`] is defined.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list",
    note = "write one with `list![…]`"
)]
pub trait CanFold<F, Start> {
    /// The result.
    type Output;
}

type Step<F, SoFar, X> = <F as Func<(SoFar, X)>>::Output;

impl<F, S> CanFold<F, S> for HNil {
    type Output = S;
}

impl<F: Func<(S, A)>, S, A> CanFold<F, S> for HCons<A, HNil> {
    type Output = Step<F, S, A>;
}

/// Two items a level, which leaves half of the recursion limit to the function.
impl<F, S, A, B, Rest> CanFold<F, S> for HCons<A, HCons<B, Rest>>
where
    F: Func<(S, A)> + Func<(Step<F, S, A>, B)>,
    Rest: CanFold<F, Step<F, Step<F, S, A>, B>>,
{
    type Output = Rest::Output;
}

/// F(… F(F(Start, first), second) …, last)
///
/// ```
/// # use tyalg::prelude::*;
/// assert_type_eq!(Fold<func::Diff, nat!(10), list![nat!(1), nat!(2)]>, nat!(7));
/// ```
pub type Fold<F, Start, L> = <L as CanFold<F, Start>>::Output;

macro_rules! steps {
    ($($name:ident: |$so_far:ident: $kind:path, $x:ident| $(-> $result:path)? { $body:ty })+) => {$(
        pub struct $name<F>(PhantomData<F>);

        impl<F: Func<$x $(, Output: $result)?>, $so_far: $kind, $x> Func<($so_far, $x)> for $name<F> {
            type Output = $body;
        }
    )+};
}

steps! {
    Mapping: |L: Sized, X| { HCons<F::Output, L> }
    Filtering: |L: Sized, X| -> Bool { If<F::Output, HCons<X, L>, L> }
    FlatMapping: |L: List, X| -> List { <F::Output as List>::Concat<L> }
    Conjoining: |B: Bool, X| -> Bool { And<B, F::Output> }
    Disjoining: |B: Bool, X| -> Bool { Or<B, F::Output> }
}

/// F of each item.
///
/// ```
/// # use tyalg::prelude::*;
/// assert_type_eq!(Map<func::Not, list![True, False]>, list![False, True]);
/// ```
pub type Map<F, L> = Fold<Mapping<F>, HNil, Reverse<L>>;

/// The items for which F is `True`.
///
/// ```
/// # use tyalg::prelude::*;
/// assert_type_eq!(Filter<Partial<func::IsEqual, R>, list![R, G, R]>, list![R, R]);
/// ```
pub type Filter<F, L> = Fold<Filtering<F>, HNil, Reverse<L>>;

/// The lists that F gives for each item, joined.
pub type FlatMap<F, L> = Fold<FlatMapping<F>, HNil, Reverse<L>>;

/// Whether F is `True` of every item.
pub type All<F, L> = Fold<Conjoining<F>, True, L>;

/// Whether F is `True` of some item.
pub type Any<F, L> = Fold<Disjoining<F>, False, L>;

pub struct Iterating<F>(PhantomData<F>);

impl<F: Func<S>, S, X> Func<(S, X)> for Iterating<F> {
    type Output = F::Output;
}

/// (n, list) ↦ (n − 1, a longer list), until n = 0.
pub struct Lengthen;

impl Loop for Lengthen {
    type Done<S: Term> = Vanishes<S::Head>;
    type Next<S: Term> = (Previous<S::Head>, HCons<HNil, S::Tail>);
}

operation! {
    /// A list of `N` items.
    pub type Ticks<N: Element> as CanTick -> Any
    where IsNatural<N> => IsAnIndex { Tail<Run<Lengthen, (N::Digits, HNil)>> }
}

/// F applied to `Start`, `N` times: the fold of a natural number.
///
/// ```
/// # use tyalg::prelude::*;
/// assert_type_eq!(FoldNat<Partial<func::Prod, nat!(2)>, nat!(1), peano!(10)>, nat!(1024));
/// ```
pub type FoldNat<F, Start, N> = Fold<Iterating<F>, Start, Ticks<N>>;
