//! A tree with ten branches at each node. The last digit of an index picks a branch, and the other
//! digits are the index within that.

use crate::types::kernel::datum::Branches;
use crate::types::kernel::logic::{False, True};
use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit};
use crate::types::kernel::term::{Head, Tail, Term, Vanishes};
use core::marker::PhantomData;
use frunk_core::hlist::HCons;

/// A term for each natural number.
pub trait Trie {
    /// The tree, as a constant.
    const DATUM: &'static Branches;
    /// The one at 0.
    type First: Term;
    /// What it has at 10·k + D, at k.
    type Branch<D: Digit>: Trie;
    /// The same, but with X at N.
    type With<N: Digits, X: Term>: Trie;
    /// `Old`, with what this has wherever that is `Just` something.
    type Over<Old: Trie>: Trie;
    /// The same, with each term as users meet it.
    type Plain<Most: Term>: Trie;
    /// The node of these branches, over this.
    type Under<A0: Trie, A1: Trie, A2: Trie, A3: Trie, A4: Trie, A5: Trie, A6: Trie, A7: Trie, A8: Trie, A9: Trie>: Trie;
}

/// The term at N. It asks the tree only for branches, which the compiler soon has in its cache.
pub type At<T, N> = <Vanishes<N> as Chooses>::__At<T, N>;

/// `First` at 0, and `Other` everywhere else.
pub struct Leaf<First, Other>(PhantomData<(First, Other)>);
/// X everywhere.
pub type Filled<X> = Leaf<X, X>;

/// At 10·k + d, what its branch d has at k.
#[expect(clippy::type_complexity, reason = "there is a branch for each digit")]
pub struct Node<B0, B1, B2, B3, B4, B5, B6, B7, B8, B9>(
    PhantomData<(B0, B1, B2, B3, B4, B5, B6, B7, B8, B9)>,
);

/// How a boolean goes through a tree. It says whether N is 0, or whether the new term is absent.
pub trait Chooses {
    /// The term at N.
    type __At<T: Trie, N: Digits>: Term;
    /// The leaf `L`, whose other term is given, with X at N.
    type __With<L: Trie, Other: Term, N: Digits, X: Term>: Trie;
    /// The tree with the content of an option at 0.
    type __Over<T: Trie, New: Term>: Trie;
}

impl Chooses for True {
    type __At<T: Trie, N: Digits> = T::First;
    type __With<L: Trie, Other: Term, N: Digits, X: Term> = Leaf<X, Other>;
    type __Over<T: Trie, New: Term> = T;
}

impl Chooses for False {
    type __At<T: Trie, N: Digits> = At<T::Branch<N::Low>, N::High>;
    type __With<L: Trie, Other: Term, N: Digits, X: Term> =
        <Split<L, Filled<Other>> as Trie>::With<N, X>;
    type __Over<T: Trie, New: Term> = T::With<D0, New::Head>;
}

/// A node that is the same as the leaf `L`, whose other term is that of `F`.
type Split<L, F> = Node<L, F, F, F, F, F, F, F, F, F>;

type PlainHead<L, Most> = <Head<L> as Term>::__Plain<Most>;

macro_rules! slots {
    ($($a:ident $b:ident $digit:ident),+) => {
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
            /// The same, with each of those items made plain.
            type TakenPlain<L: Term, Most: Term, Rest: Term>: Term;
        }

        impl<First: Term, Other: Term> Trie for Leaf<First, Other> {
            const DATUM: &'static Branches = &Branches::Leaf(First::__DATUM, Other::__DATUM);
            type First = First;
            type Branch<D: Digit> = <Split<Self, Filled<Other>> as Trie>::Branch<D>;
            type With<N: Digits, X: Term> = <N::IsZero as Chooses>::__With<Self, Other, N, X>;
            type Plain<Most: Term> = Leaf<First::__Plain<Most>, Other::__Plain<Most>>;
            type Over<Old: Trie> = <First::IsZero as Chooses>::__Over<Old, First>;
            type Under<$($a: Trie),+> = <Split<Self, Filled<Other>> as Trie>::Under<$($a),+>;
        }

        impl<$($b: Trie),+> Trie for Node<$($b),+> {
            const DATUM: &'static Branches = &Branches::Node([$($b::DATUM),+]);
            type First = B0::First;
            type Branch<D: Digit> = <D as Slot>::Branch<$($b),+>;
            type With<N: Digits, X: Term> = <N::Low as Slot>::Changed<$($b,)+ N::High, X>;
            type Plain<Most: Term> = Node<$($b::Plain<Most>),+>;
            type Over<Old: Trie> = Old::Under<$($b),+>;
            type Under<$($a: Trie),+> = Node<$($a::Over<$b>),+>;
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
            type Taken<L: Term, Rest: Term> = slots!(@taken [Head] L; $($before)*);
            type TakenPlain<L: Term, Most: Term, Rest: Term> = slots!(@taken [PlainHead Most] L; $($before)*);
        }
        slots!(@each [$($before)* $own] [$($after)*] $($later)*);
    };
    (@skipped $list:ty;) => { $list };
    (@skipped $list:ty; $one:ident $($more:ident)*) => { slots!(@skipped Tail<$list>; $($more)*) };
    (@taken $item:tt $list:ty;) => { Rest };
    (@taken [$item:ident $($with:ident)?] $list:ty; $one:ident $($more:ident)*) => {
        HCons<$item<$list $(, $with)?>, slots!(@taken [$item $($with)?] Tail<$list>; $($more)*)>
    };
}
slots!(A0 B0 D0, A1 B1 D1, A2 B2 D2, A3 B3 D3, A4 B4 D4, A5 B5 D5, A6 B6 D6, A7 B7 D7, A8 B8 D8, A9 B9 D9);
