//! Lists of terms, as the algorithms use them: unchecked, and in the notation of `define!`.

use super::digit::D0;
use super::digits::{Next, Previous};
use super::term::{Head, Tail, Term};
use frunk_core::hlist::{HCons, HNil};

/// A total function, to pass to [`Each`].
pub trait Action {
    /// The result for `X`.
    type On<X: Term>: Term;
}

/// Defines actions: `Name<captured parameters> = |X| body;`.
macro_rules! action {
    ($($(#[$doc:meta])* $name:ident $(<$($p:ident: $bound:path),+>)? = |$x:ident| $body:ty;)+) => {$(
        $(#[$doc])*
        pub struct $name $(<$($p),+>($($p),+))?;

        impl $(<$($p: $bound),+>)? $crate::types::sequence::Action for $name $(<$($p),+>)? {
            type On<$x: $crate::types::term::Term> = $body;
        }
    )+};
}

pub type At<L, N> = Head<Skip<L, N>>;
pub type Reversed<L> = ReversedOnto<L, HNil>;

define! {
    pub type Each<F: Action, L> as EachCall = match L { [] => HNil, [H, ..T] => HCons<F::On<H>, Each<F, T>> }

    pub type Count<L> as CountCall = match L { [] => D0, [H, ..T] => Next<Count<T>> }

    pub type Join<A, B> as JoinCall = match A { [] => B, [H, ..T] => HCons<H, Join<T, B>> }

    pub type Flatten<Lists> as FlattenCall = match Lists { [] => HNil, [H, ..T] => Join<H, Flatten<T>> }

    pub type ReversedOnto<L, B> as ReversedOntoCall =
        match L { [] => B, [H, ..T] => ReversedOnto<T, HCons<H, B>> }

    pub type Take<L, N> as TakeCall = if N { HCons<Head<L>, Take<Tail<L>, Previous<N>>> } else { HNil }

    /// The list without its item at N.
    pub type Without<L, N> as WithoutCall = if N { HCons<Head<L>, Without<Tail<L>, Previous<N>>> } else { Tail<L> }

    /// The list with X as its item at N.
    pub type Replace<L, N, X> as ReplaceCall =
        if N { HCons<Head<L>, Replace<Tail<L>, Previous<N>, X>> } else { HCons<X, Tail<L>> }

    pub type Skip<L, N> as SkipCall = if N { Skip<Tail<L>, Previous<N>> } else { L }
}

action! {
    Singleton = |X| HCons<X, HNil>;
    Prepend<H: Term> = |L| HCons<H, L>;
}
