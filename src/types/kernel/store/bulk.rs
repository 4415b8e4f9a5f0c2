//! Going through a whole list. Each half is done in turn, so the depth is the logarithm of the
//! length.

use super::edits::{Edited, ListAfter, LogAfter, Pushing};
use super::form::{Item, Len};
use crate::types::kernel::logic::{AsOrdering, Equal, Then, True};
use crate::types::kernel::numeral::school::{Dec, Half, NatAdd, NatCmp, NatLess, NatSub, Next};
use crate::types::kernel::numeral::tables::{D0, D1, D2};
use crate::types::kernel::order::{Order, Own};
use crate::types::kernel::step::{Insisted, Panic};
use crate::types::kernel::term::{Select, Term};
use core::marker::PhantomData;
use frunk_core::hlist::HNil;

/// A way to take items from two lists. A *cursor* says which is next.
pub trait Source {
    /// The item at a cursor.
    type At<A: Term, B: Term, Cursor: Term>: Term;
    /// The cursor after it.
    type Next<A: Term, B: Term, Cursor: Term>: Term;
}

/// The items of A in turn.
pub struct Forwards;

impl Source for Forwards {
    type At<A: Term, B: Term, Cursor: Term> = Item<A, Cursor>;
    type Next<A: Term, B: Term, Cursor: Term> = Next<Cursor>;
}

/// The site of a list that is too long to go through. Its name is the message.
pub struct CannotGoThroughAListOf100000ItemsOrMore<Length>(PhantomData<Length>);

type Longest = Dec<Dec<Dec<Dec<Dec<D1, D0>, D0>, D0>, D0>, D0>;
/// A count of items, unless to go through them would take all the compiler's memory.
pub type Bounded<N> =
    Insisted<Select<NatLess<N, Longest>, N, Panic<CannotGoThroughAListOf100000ItemsOrMore<N>>>>;
/// What is left of N after its half.
pub type Rest<N> = NatSub<N, Half<N>>;

/// The items of L, and then those of M, as a vector if M has any.
pub type Appended<L, M> = Extended<Forwards, L, M, (), D0, Len<M>>;

define! {
    /// The items of L, and then N from a source.
    pub type Extended<S: Source, L, A, B, Cursor, N> as ExtendedCall =
        if N { Edited<List<S, L, HNil, A, B, Cursor, Bounded<N>>, Log<S, L, HNil, A, B, Cursor, N>> } else { L }

    // The two parts of the list after N pushes, and the cursor.

    type List<S: Source, L, Old, A, B, Cursor, N> as ListCall =
        if NatLess<N, D2> {
            ListAfter<Pushing, L, Old, (), S::At<A, B, Cursor>>
        } else {
            List<S, List<S, L, Old, A, B, Cursor, Half<N>>, Log<S, L, Old, A, B, Cursor, Half<N>>, A, B, Moved<S, A, B, Cursor, Half<N>>, Rest<N>>
        }

    type Log<S: Source, L, Old, A, B, Cursor, N> as LogCall =
        if NatLess<N, D2> {
            LogAfter<Pushing, L, Old, (), S::At<A, B, Cursor>>
        } else {
            Log<S, List<S, L, Old, A, B, Cursor, Half<N>>, Log<S, L, Old, A, B, Cursor, Half<N>>, A, B, Moved<S, A, B, Cursor, Half<N>>, Rest<N>>
        }

    type Moved<S: Source, A, B, Cursor, N> as MovedCall =
        if NatLess<N, D2> { S::Next<A, B, Cursor> } else { Moved<S, A, B, Moved<S, A, B, Cursor, Half<N>>, Rest<N>> }
}

/// The order of a vector and any list, which is that of lists.
pub struct InTurn;

type Shorter<A, B> = Select<NatLess<Len<A>, Len<B>>, Len<A>, Len<B>>;

impl Order for InTurn {
    type Cmp<A: Term, B: Term> =
        Then<AsOrdering<Compared<A, B, D0, Bounded<Shorter<A, B>>>>, NatCmp<Len<A>, Len<B>>>;
    type IsOrdered = True;
}

define! {
    /// The first difference among N items from a position on.
    type Compared<A, B, From, N> as ComparedCall =
        if NatLess<N, D2> {
            Select<N, <Own as Order>::Cmp<Item<A, From>, Item<B, From>>, Equal>
        } else {
            Unless<Compared<A, B, From, Half<N>>, A, B, NatAdd<From, Half<N>>, Rest<N>>
        }

    type Unless<Found, A, B, From, N> as UnlessCall = if Found { Found } else { Compared<A, B, From, N> }
}
