//! The two forms of a list in promoted code. It is a chain of `HCons` until it is grown, or is
//! changed past its tenth item; it is then a *vector*, which is a tree. Both have the views of a list,
//! so nothing else needs to know which it has.

pub(crate) mod form;
pub(crate) mod plain;
pub(crate) mod trie;
