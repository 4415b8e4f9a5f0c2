//! Running an expression on floats. Each node is an inlined function, so no tree is left.

use super::eval::Outcome;
use crate::types::expr::eval::PlaceOf;
use crate::types::expr::name::Var;
use crate::types::expr::tree::{
    Added, Divided, Imag, Multiplied, Negated, Num, Raised, Subtracted,
};
use crate::types::kernel::rule::Never;
use crate::types::kernel::term::Term;
use crate::types::list::checked::items::List;
use crate::types::numbers::checked::constants::HasConst;
use crate::types::numbers::checked::kinds::Number;
use crate::values::expr::powi;
use typenum::Const;

/// The variables of a formula, in the order that [`eval_f64`] takes their values.
#[macro_export]
macro_rules! vars {
    ($($name:ident),* $(,)?) => { $crate::list![$($crate::expr!($name)),*] };
}

/// A list of variables, as [`vars!`](crate::vars) writes it.
pub trait Arguments {
    /// An array of as many floats.
    type Values: AsRef<[f64]>;
}

pub trait Array {
    type Floats: AsRef<[f64]>;
}

impl<const N: usize> Array for Const<N> {
    type Floats = [f64; N];
}

impl<Vars: List<Length: HasConst<Const: Array>>> Arguments for Vars {
    type Values = <<Vars::Length as HasConst>::Const as Array>::Floats;
}

/// A real expression whose variables are all among `Vars`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an expression",
    note = "write one as `expr!(x * x + 3)`"
)]
pub trait Formula<Vars> {
    #[doc(hidden)]
    fn __at(values: &[f64]) -> f64;
}

/// The value of E in floats, as plain arithmetic. Dividing by zero gives an infinity or NaN;
/// a variable that is not among `Vars`, or `i`, is a compile error.
///
/// ```
/// # use tyalg::types::eval_f64;
/// # use tyalg::{expr, vars};
/// assert_eq!(eval_f64::<expr!(x^2 - y / 4), vars![x, y]>([3.0, 2.0]), 8.5);
/// ```
#[inline(always)]
pub fn eval_f64<E: Formula<Vars>, Vars: Arguments>(values: Vars::Values) -> f64 {
    E::__at(values.as_ref())
}

#[diagnostic::on_unimplemented(
    message = "an expression with `i` has no value as a float",
    note = "`Eval` gives its exact value"
)]
pub trait IsReal {}

macro_rules! formulas {
    ($([$($generics:tt)*] $node:ty $(where [$($bounds:tt)+])? => |$values:pat_param| $body:expr;)+) => {$(
        impl<Vars: Term, $($generics)*> Formula<Vars> for $node $(where $($bounds)+)? {
            #[inline(always)]
            fn __at($values: &[f64]) -> f64 { $body }
        }
    )+};
}

formulas! {
    [N: Number] Num<N> => |_| N::F64;
    [] Imag where [for<'a> Never: IsReal] => |_| f64::NAN;
    [Name: Term, K: Number] Var<Name> where [Never: Outcome<PlaceOf<Vars, Var<Name>>, Value = K>] => |v| v[K::USIZE];
    [A: Formula<Vars>] Negated<A> => |v| -A::__at(v);
    [A: Formula<Vars>, B: Formula<Vars>] Added<A, B> => |v| A::__at(v) + B::__at(v);
    [A: Formula<Vars>, B: Formula<Vars>] Subtracted<A, B> => |v| A::__at(v) - B::__at(v);
    [A: Formula<Vars>, B: Formula<Vars>] Multiplied<A, B> => |v| A::__at(v) * B::__at(v);
    [A: Formula<Vars>, B: Formula<Vars>] Divided<A, B> => |v| A::__at(v) / B::__at(v);
    [A: Formula<Vars>, N: Number] Raised<A, N> =>
        |v| powi(A::__at(v), const { assert!(N::I128 == N::I128 as i64 as i128, "the exponent is too large"); N::I128 as i64 });
}
