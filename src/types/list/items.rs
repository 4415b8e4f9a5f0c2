//! Lists of terms, as the algorithms use them: unchecked, and in the notation of `define!`.

use crate::types::kernel::logic::{And, True};
use crate::types::kernel::notation::Action;
use crate::types::kernel::numeral::school::{Next, Previous};
use crate::types::kernel::numeral::tables::D0;
use crate::types::kernel::run::Loop;
use crate::types::kernel::term::{Head, SecondPart, Select, Tail, Term, Truth, Vanishes};
use frunk_core::hlist::{HCons, HNil};

pub type At<L, N> = Head<Suffix<L, N>>;
pub type Heads<Rows> = Each<TakeHead, Rows>;
pub type Tails<Rows> = Each<TakeTail, Rows>;
pub type Reversed<L> = ReversedOnto<L, HNil>;
type FirstOnto<L, B> = Select<L, HCons<Head<L>, B>, B>;

define! {
    // The commonest take two items a call, which halves their depth.

    pub type Each<F: Action, L> as EachCall =
        if Tail<L> { HCons<F::On<Head<L>>, HCons<F::On<SecondPart<L>>, Each<F, Tail<Tail<L>>>>> } else { Last<F, L> }

    type Last<F: Action, L> as LastCall = if L { HCons<F::On<Head<L>>, HNil> } else { HNil }

    pub type Count<L> as CountCall = match L { [] => D0, [H, ..T] => Next<Count<T>> }

    pub type Join<A, B> as JoinCall =
        if Tail<A> { HCons<Head<A>, HCons<SecondPart<A>, Join<Tail<Tail<A>>, B>>> } else { FirstOnto<A, B> }

    pub type Flatten<Lists> as FlattenCall = match Lists { [] => HNil, [H, ..T] => Join<H, Flatten<T>> }

    pub type ReversedOnto<L, B> as ReversedOntoCall =
        if Tail<L> { ReversedOnto<Tail<Tail<L>>, HCons<SecondPart<L>, HCons<Head<L>, B>>> } else { FirstOnto<L, B> }

    pub type Prefix<L, N> as PrefixCall = if N { HCons<Head<L>, Prefix<Tail<L>, Previous<N>>> } else { HNil }

    /// The list without its item at N.
    pub type Without<L, N> as WithoutCall = if N { HCons<Head<L>, Without<Tail<L>, Previous<N>>> } else { Tail<L> }

    /// The list with X as its item at N.
    pub type Replace<L, N, X> as ReplaceCall =
        if N { HCons<Head<L>, Replace<Tail<L>, Previous<N>, X>> } else { HCons<X, Tail<L>> }

    pub type Suffix<L, N> as SuffixCall = if N { Suffix<Tail<L>, Previous<N>> } else { L }

    pub type Copies<X, N> as CopiesCall = if N { HCons<X, Copies<X, Previous<N>>> } else { HNil }

    pub type AllZero<V> as AllZeroCall = match V { [] => True, [H, ..T] => And<Vanishes<H>, Truth<AllZero<T>>> }

    /// The N columns of the rows.
    pub type Columns<Rows, N> as ColumnsCall =
        if N { HCons<Heads<Rows>, Columns<Tails<Rows>, Previous<N>>> } else { HNil }
}

action! {
    Singleton = |X| HCons<X, HNil>;
    Prepend<H: Term> = |L| HCons<H, L>;
    TakeHead = |L| Head<L>;
    TakeTail = |L| Tail<L>;
    /// An action on each entry of a row.
    Across<F: Action> = |Row| Each<F, Row>;
}

/// (n, list) ↦ (n − 1, a longer list), until n = 0.
pub struct Lengthen;

impl Loop for Lengthen {
    type Done<S: Term> = Vanishes<S::Head>;
    type Next<S: Term> = (Previous<S::Head>, HCons<HNil, S::Tail>);
}
