//! Symbolic expressions as types: the same trees as [`Expr`].

mod calculus;
pub(crate) mod eval;
mod float;
pub(crate) mod name;
mod simplify;

pub use eval::{Eval, TryEval};
pub use float::{Arguments, Formula, eval_f64};
pub use name::{AnyVariable, Letter, Var};
pub use simplify::Simplify;

use super::digit::{D0, D1};
use super::digits::Digits;
use super::logic::Just;
use super::reveal::Spell;
use super::term::{Select, Term, Vanishes};
use super::{Int, Naturals, reify::Mirrored};
use crate::values::{Expr, error::or_panic};
use calculus::{Minus, Negative, Plus, PowerRule, ProductRule, QuotientRule};
use core::marker::PhantomData;
use name::SameName;

/// An expression, as a type.
///
/// It has `+ - * / ^`, brackets, natural numbers, `i`, variables, and other expressions' types in
/// braces. A variable is any other name of up to 12 ASCII characters.
///
/// ```
/// # use tyalg::prelude::*;
/// type F = expr!(x * x + 3 * x);
/// assert_eq!(show::<Differentiate<F, expr!(x)>>(), "x + x + 3");
/// assert_type_eq!(Simplify<expr!({F} - x * (x + 3))>, expr!(0));
/// ```
#[macro_export]
macro_rules! expr {
    ($($tokens:tt)+) => { $crate::__infix!([trees ()] $($tokens)+) };
}

/// A natural number in an expression.
pub struct Num<N>(PhantomData<N>);
/// The imaginary unit in an expression.
pub struct Imag;
/// The expression −`A`.
pub struct Negated<A>(PhantomData<A>);
/// The expression `A` + `B`.
pub struct Added<A, B>(PhantomData<(A, B)>);
/// The expression `A` − `B`.
pub struct Subtracted<A, B>(PhantomData<(A, B)>);
/// The expression `A`·`B`.
pub struct Multiplied<A, B>(PhantomData<(A, B)>);
/// The expression `A` ÷ `B`.
pub struct Divided<A, B>(PhantomData<(A, B)>);
/// The expression `A` to the power of the integer `N`.
pub struct Raised<A, N>(PhantomData<(A, N)>);

term!([N: Digits] Num<N>, IsZero = Vanishes<N>, Digits = N);
term!([] Imag);
term!([A] Negated<A>);
term!([A, B] Added<A, B>);
term!([A, B] Subtracted<A, B>);
term!([A, B] Multiplied<A, B>);
term!([A, B] Divided<A, B>);
term!([A, N] Raised<A, N>);

/// A meaning for each kind of node. A result is `Just` a value, or else says what went wrong.
pub trait Meaning {
    type Number<N: Digits>: Term;
    type I: Term;
    type Variable<X: Term>: Term;
    type Negate<A: Term>: Term;
    type Sum<A: Term, B: Term>: Term;
    type Prod<A: Term, B: Term>: Term;
    /// The only operation that can fail, besides `Variable`.
    type Invert<A: Term>: Term;
    /// For a natural number N.
    type Pow<A: Term, N: Term>: Term;
}

define! {
    type OnNegate<M: Meaning, A> as OnNegateCall = if A { Just<M::Negate<A::Head>> } else { A }

    type OnInvert<M: Meaning, A> as OnInvertCall = if A { M::Invert<A::Head> } else { A }

    type OnSum<M: Meaning, A, B> as OnSumCall =
        if Select<A, B, A> { Just<M::Sum<A::Head, B::Head>> } else { Select<A, B, A> }

    type OnProd<M: Meaning, A, B> as OnProdCall =
        if Select<A, B, A> { Just<M::Prod<A::Head, B::Head>> } else { Select<A, B, A> }

    type OnPow<M: Meaning, A, N> as OnPowCall =
        if super::integer::IsNegative<N> { OnPower<M, OnInvert<M, A>, N> } else { OnPower<M, A, N> }

    type OnPower<M: Meaning, A, N> as OnPowerCall = if A { Just<M::Pow<A::Head, N::Digits>> } else { A }
}

/// The kind of expressions.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an expression",
    note = "write one as `expr!(x * x + 3)`"
)]
pub trait Expression: Term {
    #[doc(hidden)]
    type Derivative<X: Term>: Term;
    #[doc(hidden)]
    type With<X: Term, E: Term>: Term;
    #[doc(hidden)]
    type Under<M: Meaning>: Term;
    #[doc(hidden)]
    fn tree() -> Expr;
}

/// For each node: its derivative by X, itself with E for X, its meaning under M, and its value.
macro_rules! nodes {
    ($([$($generics:tt)*] $node:ty { $derivative:ty, $with:ty, $under:ty, $tree:expr })+) => {$(
        impl<$($generics)*> Expression for $node {
            type Derivative<X: Term> = $derivative;
            type With<X: Term, E: Term> = $with;
            type Under<M: Meaning> = $under;
            fn tree() -> Expr { $tree }
        }
        reify! { [$($generics)*] $node => Expr = Self::tree(); }
    )+};
}

nodes! {
    [N: Digits] Num<N> {
        Num<D0>, Self, Just<M::Number<N>>, Naturals::value::<N>().into()
    }
    [] Imag {
        Num<D0>, Self, Just<M::I>, Expr::i()
    }
    [Name: name::Letters] Var<Name> {
        Select<SameName<Self, X>, Num<D1>, Num<D0>>,
        Select<SameName<Self, X>, E, Self>,
        M::Variable<Self>,
        Expr::named(&Name::text())
    }
    [A: Expression] Negated<A> {
        Negative<A::Derivative<X>>,
        Negated<A::With<X, E>>,
        OnNegate<M, A::Under<M>>,
        -A::tree()
    }
    [A: Expression, B: Expression] Added<A, B> {
        Plus<A::Derivative<X>, B::Derivative<X>>,
        Added<A::With<X, E>, B::With<X, E>>,
        OnSum<M, A::Under<M>, B::Under<M>>,
        A::tree() + B::tree()
    }
    [A: Expression, B: Expression] Subtracted<A, B> {
        Minus<A::Derivative<X>, B::Derivative<X>>,
        Subtracted<A::With<X, E>, B::With<X, E>>,
        OnSum<M, A::Under<M>, OnNegate<M, B::Under<M>>>,
        A::tree() - B::tree()
    }
    [A: Expression, B: Expression] Multiplied<A, B> {
        ProductRule<A, A::Derivative<X>, B, B::Derivative<X>>,
        Multiplied<A::With<X, E>, B::With<X, E>>,
        OnProd<M, A::Under<M>, B::Under<M>>,
        A::tree() * B::tree()
    }
    [A: Expression, B: Expression] Divided<A, B> {
        QuotientRule<A, A::Derivative<X>, B, B::Derivative<X>>,
        Divided<A::With<X, E>, B::With<X, E>>,
        OnProd<M, A::Under<M>, OnInvert<M, B::Under<M>>>,
        A::tree() / B::tree()
    }
    [A: Expression, N: Int] Raised<A, N> {
        PowerRule<A, A::Derivative<X>, N>,
        Raised<A::With<X, E>, N>,
        OnPow<M, A::Under<M>, N>,
        or_panic(A::tree().pow(N::I128.try_into().unwrap_or(i64::MAX)))
    }
}

operation! {
    /// The derivative of E by the variable X, with zeros and ones left out but not simplified.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Differentiate<expr!(x^3 + 2 * x), expr!(x)>, expr!(3 * x^2 + 2));
    /// ```
    pub type Differentiate<E: Expression, X: AnyVariable> as CanDifferentiate -> Any { E::Derivative<X> }

    /// E with `Value` in place of the variable X.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Substitute<expr!(x * y), expr!(x), expr!(t + 1)>, expr!((t + 1) * y));
    /// ```
    pub type Substitute<E: Expression, X: AnyVariable, Value: Expression> as CanSubstitute -> Any { E::With<X, Value> }
}

// `reveal!` brackets every operation, since a constant cannot look at its neighbours.
spell! {
    [N: Spell] Num<N> => N;
    [] Imag => "i";
    [A: Spell] Negated<A> => "(-" | A | ")";
    [A: Spell, B: Spell] Added<A, B> => "(" | A | " + " | B | ")";
    [A: Spell, B: Spell] Subtracted<A, B> => "(" | A | " - " | B | ")";
    [A: Spell, B: Spell] Multiplied<A, B> => "(" | A | " * " | B | ")";
    [A: Spell, B: Spell] Divided<A, B> => "(" | A | " / " | B | ")";
    [A: Spell, N: Spell] Raised<A, N> => "(" | A | "^" | N | ")";
}
