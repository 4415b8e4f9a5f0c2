//! A tree with ten branches at each node. The last digit of an index picks a branch, and the other
//! digits are the index within that.

use crate::types::kernel::logic::{False, True};
use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
use crate::types::kernel::term::{Select, Tail, Term};
use core::marker::PhantomData;
use frunk_core::hlist::HCons;

/// A term for each natural number.
pub trait Trie {
    /// The one at N.
    type At<N: Digits>: Term;
    /// The same, but with X at N.
    type With<N: Digits, X: Term>: Trie;
}

/// `First` at 0, and `Other` everywhere else.
pub struct Leaf<First, Other>(PhantomData<(First, Other)>);
/// X everywhere.
pub type Filled<X> = Leaf<X, X>;

/// At 10·k + d, what its branch d has at k.
#[expect(clippy::type_complexity, reason = "there is a branch for each digit")]
pub struct Node<B0, B1, B2, B3, B4, B5, B6, B7, B8, B9>(
    PhantomData<(B0, B1, B2, B3, B4, B5, B6, B7, B8, B9)>,
);

/// A leaf that is about to be given its first term.
pub struct Vacant<Other>(PhantomData<Other>);

/// A node that is the same as the leaf `L`, whose other term is that of `F`.
type Split<L, F> = Node<L, F, F, F, F, F, F, F, F, F>;

impl<First: Term, Other: Term> Trie for Leaf<First, Other> {
    type At<N: Digits> = Select<N, Other, First>;
    type With<N: Digits, X: Term> = <<N::IsZero as Chooses>::__Trie<
        Vacant<Other>,
        Split<Self, Filled<Other>>,
    > as Trie>::With<N, X>;
}

impl<Other: Term> Trie for Vacant<Other> {
    type At<N: Digits> = Other;
    type With<N: Digits, X: Term> = Leaf<X, Other>;
}

/// How a boolean chooses a tree.
pub trait Chooses {
    /// `Yes` if this is true, else `No`.
    type __Trie<Yes: Trie, No: Trie>: Trie;
}

impl Chooses for True {
    type __Trie<Yes: Trie, No: Trie> = Yes;
}

impl Chooses for False {
    type __Trie<Yes: Trie, No: Trie> = No;
}

macro_rules! slots {
    ($($b:ident)+; $($digit:ident)+) => {
        /// What a digit does as a position, in a node or in a list.
        pub trait Slot {
            /// That branch.
            type Branch<$($b: Trie),+>: Trie;
            /// The node in which that branch has X at N.
            type Changed<$($b: Trie,)+ N: Digits, X: Term>: Trie;
            /// The list without so many first items.
            type Skipped<L: Term>: Term;
            /// So many first items of L, and then `Rest`.
            type Taken<L: Term, Rest: Term>: Term;
        }

        impl<$($b: Trie),+> Trie for Node<$($b),+> {
            type At<N: Digits> = <<N::Low as Slot>::Branch<$($b),+> as Trie>::At<N::High>;
            type With<N: Digits, X: Term> = <N::Low as Slot>::Changed<$($b,)+ N::High, X>;
        }

        slots!(@each [] [$($b)+] $($digit)+);
    };
    (@each $before:tt []) => {};
    (@each [$($before:ident)*] [$own:ident $($after:ident)*] $digit:ident $($later:ident)*) => {
        impl Slot for $digit {
            type Branch<$($before: Trie,)* $own: Trie, $($after: Trie),*> = $own;
            type Changed<$($before: Trie,)* $own: Trie, $($after: Trie,)* N: Digits, X: Term> =
                Node<$($before,)* $own::With<N, X>, $($after),*>;
            type Skipped<L: Term> = slots!(@skipped L; $($before)*);
            type Taken<L: Term, Rest: Term> = slots!(@taken L; $($before)*);
        }
        slots!(@each [$($before)* $own] [$($after)*] $($later)*);
    };
    (@skipped $list:ty;) => { $list };
    (@skipped $list:ty; $one:ident $($more:ident)*) => { slots!(@skipped Tail<$list>; $($more)*) };
    (@taken $list:ty;) => { Rest };
    (@taken $list:ty; $one:ident $($more:ident)*) => {
        HCons<<$list as Term>::Head, slots!(@taken Tail<$list>; $($more)*)>
    };
}
slots!(B0 B1 B2 B3 B4 B5 B6 B7 B8 B9; D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);
