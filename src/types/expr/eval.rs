//! The exact value of an expression.

use super::name::{AnyVariable, Letter, SameName, Var};
use super::{Expression, Meaning};
use crate::types::complex::{Complexes, Cplx};
use crate::types::digits::Digits;
use crate::types::logic::{Just, Nothing, True};
use crate::types::matrix::shape::Never;
use crate::types::number::Numbers;
use crate::types::structure::{Add, Element, Mul, Neg, Power, Structure};
use crate::types::term::{Head, Select, Tail, Term};
use crate::types::{Rationals, fraction::Ratio};
use core::marker::PhantomData;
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

/// The numbers that expressions are over.
pub type Exact = Complexes<Rationals>;
pub type Imaginary = Cplx<<Rationals as Structure>::Zero, <Rationals as Structure>::One>;

/// A ring inside the complex fractions.
#[diagnostic::on_unimplemented(
    message = "a variable cannot stand for an element of `{Self}`",
    note = "its value is an integer, a fraction or a complex fraction; `Substitute` puts an expression in its place"
)]
pub trait WithinExact {
    type Of<X: Term>: Term;
}

type AsRational<R, X> = Ratio<
    <crate::types::Integers as Structure>::Whole<<R as Numbers>::Numerator<X>>,
    <crate::types::Integers as Structure>::Whole<<R as Numbers>::Denominator<X>>,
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

// What can go wrong.
pub struct Unbound<X>(PhantomData<X>);
pub struct DivisionByZero;
pub struct NotPolynomial;

term!([X] Unbound<X>, IsZero = True);
term!([] DivisionByZero, IsZero = True);
term!([] NotPolynomial, IsZero = True);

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
    [const C: char] Unbound<Var<HCons<Letter<C>, HNil>>> => IsBound [const C: char] [C]:
        "the variable {C} has no value", "name it in `bindings![…]` or `vars![…]`";
    [const C: char, H, T] Unbound<Var<HCons<Letter<C>, HCons<H, T>>>> => IsLongNameBound [const C: char] [C]:
        "a variable whose name begins with {C} has no value", "name it in `bindings![…]` or `vars![…]`";
}

/// Each node as a number, with variables from a list of pairs.
pub struct Valued<Pairs>(Pairs);

impl<Pairs: Term> Meaning for Valued<Pairs> {
    type Number<N: Digits> = <Exact as Structure>::Whole<N>;
    type I = Imaginary;
    type Variable<X: Term> = LookUp<Pairs, X>;
    type Negate<A: Term> = Neg<Exact, A>;
    type Sum<A: Term, B: Term> = Add<Exact, A, B>;
    type Prod<A: Term, B: Term> = Mul<Exact, A, B>;
    type Invert<A: Term> = Inverted<A>;
    type Pow<A: Term, N: Term> = Power<Exact, A, N>;
}

define! {
    type LookUp<Pairs, X> as LookUpCall =
        match Pairs { [] => Unbound<X>, [P, ..Rest] => Select<SameName<Head<P>, X>, Just<Tail<P>>, LookUp<Rest, X>> }

    pub type Inverted<A> as InvertedCall = if A { <Exact as Structure>::Invert<A> } else { DivisionByZero }

    /// A real result is a plain fraction.
    type Simplest<Z> as SimplestCall = { Select<Z, Just<Select<Tail<Head<Z>>, Head<Z>, Head<Head<Z>>>>, Z> }

    type OrNothing<Z> as OrNothingCall = { Select<Z, Z, Nothing> }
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
/// # use tyalg::prelude::*;
/// assert_type_eq!(Eval<expr!(x^2 + 1 / y), bindings![x = -3, y = 2/3]>, ratio!(21/2));
/// assert_type_eq!(Eval<expr!(1 / x), bindings![x = complex!(1, 1)]>, complex!(1/2, -1/2));
/// ```
pub type Eval<E, Values> = <Never as Outcome<Evaluated<E, Values>>>::Value;
