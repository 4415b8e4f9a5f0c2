//! The two forms of a list in promoted code. It is a chain of `HCons` until it is grown, or is
//! changed past its tenth item; it is then a *vector*, which is a tree. Both have the views of a
//! list, so nothing else needs to know which it has.
//!
//! To select an impl, today's solver goes through the whole of each type that a parameter of the
//! impl stands for. To pass a type to a generic associated type costs nothing. So a long vector is
//! asked for its views as seldom as can be: `bulk` and `edits` make many changes in one.

pub(crate) mod bulk;
pub(crate) mod edits;
pub(crate) mod form;
pub(crate) mod plain;
pub(crate) mod trie;
