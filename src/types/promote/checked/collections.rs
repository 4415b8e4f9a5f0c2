//! Queues, sets and maps as arguments. Each is written as a list; that of a set or a map must ascend.

use super::Native;
use crate::types::kernel::logic::{False, True};
use crate::types::kernel::term::Term;
use crate::types::promote::rope::Ascends;
use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::vec::Vec;

/// What only `True` is.
pub trait IsTrue {}

impl IsTrue for True {}

macro_rules! collections {
    ($([$($generics:tt)*] $collection:ty, $item:ty $(, $is_pair:ty)?;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*, L: Term> Native<L> for $collection
        where
            Vec<$item>: Native<L>,
            $(Ascends<L, $is_pair>: IsTrue,)?
        {
            fn native() -> Self {
                <Vec<$item>>::native().into_iter().collect()
            }
        }
    )+};
}

collections! {
    [V] VecDeque<V>, V;
    [V: Ord] BTreeSet<V>, V, False;
    [K: Ord, V] BTreeMap<K, V>, (K, V), True;
}

#[cfg(feature = "std")]
collections! {
    [V: Eq + core::hash::Hash] std::collections::HashSet<V>, V, False;
    [K: Eq + core::hash::Hash, V] std::collections::HashMap<K, V>, (K, V), True;
}
