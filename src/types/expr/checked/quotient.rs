//! Proving two rational expressions equal, and solving an equation for a variable.

use super::eval::Outcome;
use super::name::AnyVariable;
use crate::types::expr::expression::Expression;
use crate::types::expr::quotient::{Difference, IsNought, Isolation, Quotients};
use crate::types::kernel::rule::Never;

operation! {
    /// `Just` the answer, or what went wrong.
    pub type Compared<A: Expression, B: Expression> as CanCompareQuotients -> Any { IsNought<Difference<Quotients, A, B>> }

    /// `Just` the tree, or what went wrong.
    pub type Isolated<A: Expression, B: Expression, X: AnyVariable> as CanSolveFor -> Any { Isolation<A, B, X> }
}

/// Whether two expressions are equal as rational functions, and so wherever both have a value.
/// To divide by what is always zero is a compile error.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::expr;
/// use tyalg::types::IsEquivalent;
/// assert_type_eq!(IsEquivalent<expr!(x * y / x), expr!(y)>, True);
/// assert_type_eq!(IsEquivalent<expr!(1 / x + 1 / y), expr!(1 / (x + y))>, False);
/// ```
pub type IsEquivalent<A, B> = <Never as Outcome<Compared<A, B>>>::Value;

/// The value of the variable X for which A = B. Once denominators are cleared, the equation must
/// be linear in X.
///
/// Unlike its mirror this cancels no common factor, so it refuses `x*x/x = y`, and its answer may
/// be `y*z/y` where the mirror's is `z`.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::expr;
/// use tyalg::types::Isolate;
/// assert_type_eq!(Isolate<expr!(6 / x), expr!(y + 3), expr!(x)>, expr!(6 / (y + 3)));
/// ```
pub type Isolate<A, B, X> = <Never as Outcome<Isolated<A, B, X>>>::Value;
