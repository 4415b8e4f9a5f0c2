//! Rearranging lists of rows.

use super::rows::MultipleOf;
use crate::types::kernel::numeral::school::Previous;
use crate::types::kernel::structure::Structure;
use crate::types::kernel::term::Term;
use crate::types::list::items::{Each, Flatten, Prefix, Suffix, Without};
use frunk_core::hlist::{HCons, HNil};

action! {
    Dropping<J: Term> = |Row| Without<Row, J>;
    Taking<K: Term> = |Row| Prefix<Row, K>;
    Skipping<K: Term> = |Row| Suffix<Row, K>;
    /// The rows of a Kronecker product that come from one row of its left factor.
    Band<R: Structure, B: Term> = |Row| Each<Spread<R, Row>, B>;
    Spread<R: Structure, Row: Term> = |V| Flatten<Each<MultipleOf<R, V>, Row>>;
}

define! {
    /// The first M runs of N items.
    pub type Chunks<L, M, N> as ChunksCall = if M { HCons<Prefix<L, N>, Chunks<Suffix<L, N>, Previous<M>, N>> } else { HNil }
}
