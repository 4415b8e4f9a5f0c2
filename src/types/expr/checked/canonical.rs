//! Simplifying a polynomial expression.

use super::eval::Outcome;
use crate::types::expr::canonical::{Expanded, Tree};
use crate::types::expr::expression::Expression;
use crate::types::kernel::rule::Never;

operation! {
    /// `Just` the canonical tree, or what went wrong.
    pub type Simplified<E: Expression> as CanExpand -> Any { Tree<E::Under<Expanded>> }
}

/// The canonical form of a polynomial expression, which may divide by constants only. Two are
/// equal as polynomials exactly if they simplify to the same type.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::Simplify;
/// # use tyalg::expr;
/// assert_type_eq!(Simplify<expr!((x + y) * (x - y))>, expr!(x^2 - y^2));
/// ```
pub type Simplify<E> = <Never as Outcome<Simplified<E>>>::Value;
