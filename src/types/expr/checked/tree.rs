//! Writing an expression, differentiating it and substituting in it.

use super::name::AnyVariable;
use crate::types::expr::expression::Expression;

/// An expression, as a type.
///
/// It has `+ - * / ^`, brackets, natural numbers, `i`, variables, and other expressions' types in
/// braces. A variable is any other name of up to 12 ASCII characters.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{Differentiate, Simplify};
/// # use tyalg::expr;
/// type F = expr!(x * x + 3 * x);
/// assert_eq!(show::<Differentiate<F, expr!(x)>>(), "x + x + 3");
/// assert_type_eq!(Simplify<expr!({F} - x * (x + 3))>, expr!(0));
/// ```
#[macro_export]
macro_rules! expr {
    ($($tokens:tt)+) => { $crate::__infix!([trees ()] $($tokens)+) };
}

operation! {
    /// The derivative of E by the variable X, with zeros and ones left out but not simplified.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::Differentiate;
    /// # use tyalg::expr;
    /// assert_type_eq!(Differentiate<expr!(x^3 + 2 * x), expr!(x)>, expr!(3 * x^2 + 2));
    /// ```
    pub type Differentiate<E: Expression, X: AnyVariable> as CanDifferentiate -> Any { E::Derivative<X> }

    /// E with `Value` in place of the variable X.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::Substitute;
    /// # use tyalg::expr;
    /// assert_type_eq!(Substitute<expr!(x * y), expr!(x), expr!(t + 1)>, expr!((t + 1) * y));
    /// ```
    pub type Substitute<E: Expression, X: AnyVariable, Value: Expression> as CanSubstitute -> Any { E::With<X, Value> }
}

/// What the operators mean to `expr!`.
pub mod trees {
    pub use crate::types::expr::tree::{
        Added as Sum, Divided as Quot, Multiplied as Prod, Negated as Negate, Raised,
        Subtracted as Diff,
    };
    pub use crate::types::numbers::checked::infix::numbers::Start;
    /// Aᴺ
    pub type Pow<A, N> = Raised<A, crate::types::numbers::checked::lift::ToInt<N>>;
}
