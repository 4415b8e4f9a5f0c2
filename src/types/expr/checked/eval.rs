//! Binding variables, evaluating, and reporting what went wrong.

use super::name::AnyVariable;
use crate::types::expr::eval::{
    DivisionByZero, Exact, NotPolynomial, OrNothing, Simplest, Unbound, Valued,
};
use crate::types::expr::expression::Expression;
use crate::types::expr::name::{Letter, Var};
use crate::types::expr::quotient::{NotLinear, Unsolvable};
use crate::types::kernel::logic::Just;
use crate::types::kernel::rule::Never;
use crate::types::kernel::structure::{Element, Structure};
use crate::types::kernel::term::Term;
use crate::types::kernel::whole::Integers;
use crate::types::numbers::checked::kinds::Numbers;
use crate::types::rings::complex::{Complexes, Cplx};
use crate::types::rings::fraction::Ratio;
use frunk_core::hlist::{HCons, HNil};

/// Values for variables, as [`Eval`] takes them. A value is an integer, a fraction, or the
/// type of any exact number.
#[macro_export]
macro_rules! bindings {
    () => { $crate::types::HNil };
    ($name:ident = $($rest:tt)+) => { $crate::bindings!(@value $name [] $($rest)+) };
    (@value $name:ident [$($value:tt)+] $(, $($next:ident = $($rest:tt)+)?)?) => {
        $crate::types::HCons<
            ($crate::expr!($name), $crate::types::Nth<$crate::__entries!($($value)+), $crate::nat!(0)>),
            $crate::bindings!($($($next = $($rest)+)?)?),
        >
    };
    (@value $name:ident [$($value:tt)*] $token:tt $($rest:tt)*) => {
        $crate::bindings!(@value $name [$($value)* $token] $($rest)*)
    };
}

/// A ring inside the complex fractions.
#[diagnostic::on_unimplemented(
    message = "a variable cannot stand for an element of `{Self}`",
    note = "its value is an integer, a fraction or a complex fraction; `Substitute` puts an expression in its place"
)]
pub trait WithinExact {
    type Of<X: Term>: Term;
}

type AsRational<R, X> = Ratio<
    <Integers as Structure>::Whole<<R as Numbers>::Numerator<X>>,
    <Integers as Structure>::Whole<<R as Numbers>::Denominator<X>>,
>;

#[diagnostic::do_not_recommend]
impl<R: Numbers> WithinExact for R {
    type Of<X: Term> = <Exact as Structure>::Embed<AsRational<R, X>>;
}

#[diagnostic::do_not_recommend]
impl<R: Numbers> WithinExact for Complexes<R> {
    type Of<X: Term> = Cplx<AsRational<R, X::Head>, AsRational<R, X::Tail>>;
}

/// A list of pairs of a variable and its value.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not give values to variables",
    note = "write `bindings![x = 2, y = 1/3]`"
)]
pub trait Environment {
    /// The same, with each value a complex fraction.
    type Exact: Term;
}

impl Environment for HNil {
    type Exact = HNil;
}

impl<X: AnyVariable, Value: Element<Ring: WithinExact>, Rest: Environment> Environment
    for HCons<(X, Value), Rest>
{
    type Exact = HCons<(X, <Value::Ring as WithinExact>::Of<Value>), Rest::Exact>;
}

/// Unwraps a result, or reports what went wrong. `Self` is a parameter in every impl, as in the
/// rules about shapes and for the same reason.
pub trait Outcome<Found> {
    type Value;
}

impl<Any, T> Outcome<Just<T>> for Any {
    type Value = T;
}

macro_rules! failures {
    ($([$($generics:tt)*] $failure:ty => $rule:ident [$($declared:tt)*] [$($used:tt)*]: $message:tt, $note:tt;)+) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = "evaluated here", note = $note)]
        pub trait $rule<$($declared)*> {
            type Value;
        }

        // The message is that of a trait that nothing implements.
        impl<Any, $($generics)*> Outcome<$failure> for Any where for<'a> Never: $rule<$($used)*> {
            type Value = <Never as $rule<$($used)*>>::Value;
        }
    )+};
}

failures! {
    [] DivisionByZero => Divides [] []: "cannot divide by zero", "a divisor in the expression is zero";
    [] NotPolynomial => IsPolynomial [] []: "cannot simplify this in types: it divides by an expression with a variable",
        "at run time `Expr::simplify` takes any rational function";
    [] NotLinear => IsLinear [] []: "cannot isolate the variable: the equation is not linear in it",
        "once denominators are cleared, the variable must occur, and under no power";
    [] Unsolvable => HasSolution [] []: "cannot isolate the variable: the equation has no solution",
        "its two sides differ wherever both have a value";
    [const C: char] Unbound<Var<HCons<Letter<C>, HNil>>> => IsBound [const C: char] [C]:
        "the variable {C} has no value", "name it in `bindings![…]` or `vars![…]`";
    [const C: char, H, T] Unbound<Var<HCons<Letter<C>, HCons<H, T>>>> => IsLongNameBound [const C: char] [C]:
        "a variable whose name begins with {C} has no value", "name it in `bindings![…]` or `vars![…]`";
}

operation! {
    /// `Just` the value, or what went wrong.
    pub type Evaluated<E: Expression, Values: Environment> as CanEvalAt -> Any { Simplest<E::Under<Valued<Values::Exact>>> }

    /// `Just` the value [`Eval`], or `Nothing` if there is none.
    pub type TryEval<E: Expression, Values: Environment> as CanTryEval -> Any
    { OrNothing<Simplest<E::Under<Valued<Values::Exact>>>> }
}

/// The exact value of E: a fraction if it is real, and otherwise a complex fraction. Dividing by
/// zero, and a variable with no value, are compile errors.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::Eval;
/// # use tyalg::{bindings, complex, expr};
/// assert_type_eq!(Eval<expr!(x^2 + 1 / y), bindings![x = -3, y = 2/3]>, ratio!(21/2));
/// assert_type_eq!(Eval<expr!(1 / x), bindings![x = complex!(1, 1)]>, complex!(1/2, -1/2));
/// ```
pub type Eval<E, Values> = <Never as Outcome<Evaluated<E, Values>>>::Value;
