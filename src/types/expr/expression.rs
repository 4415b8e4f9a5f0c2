//! What each kind of node does.

use super::calculus::{DiffTree, NegatedTree, PowerRule, ProductRule, QuotientRule, SumTree};
use super::meaning::{Meaning, OnInvert, OnNegate, OnPow, OnProd, OnSum};
use super::name::{Letters, SameName, Var};
use super::tree::{Added, Divided, Imag, Multiplied, Negated, Num, Raised, Subtracted};
use crate::types::kernel::logic::Just;
use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::numeral::tables::{D0, D1};
use crate::types::kernel::reify::Mirrored;
use crate::types::kernel::term::{Select, Term};
use crate::types::kernel::whole::Naturals;
use crate::types::numbers::checked::kinds::Int;
use crate::values::Expr;
use crate::values::kernel::error::or_panic;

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
    fn __tree() -> Expr;
}

/// For each node: its derivative by X, itself with E for X, its meaning under M, and its value.
macro_rules! nodes {
    ($([$($generics:tt)*] $node:ty { $derivative:ty, $with:ty, $under:ty, $tree:expr })+) => {$(
        impl<$($generics)*> Expression for $node {
            type Derivative<X: Term> = $derivative;
            type With<X: Term, E: Term> = $with;
            type Under<M: Meaning> = $under;
            fn __tree() -> Expr { $tree }
        }
        reify! { [$($generics)*] $node => Expr = Self::__tree(); }
    )+};
}

nodes! {
    [N: Digits] Num<N> {
        Num<D0>, Self, Just<M::Number<N>>, Naturals::value::<N>().into()
    }
    [] Imag {
        Num<D0>, Self, Just<M::I>, Expr::i()
    }
    [Name: Letters] Var<Name> {
        Select<SameName<Self, X>, Num<D1>, Num<D0>>,
        Select<SameName<Self, X>, E, Self>,
        M::Variable<Self>,
        Expr::named(&Name::text())
    }
    [A: Expression] Negated<A> {
        NegatedTree<A::Derivative<X>>,
        Negated<A::With<X, E>>,
        OnNegate<M, A::Under<M>>,
        -A::__tree()
    }
    [A: Expression, B: Expression] Added<A, B> {
        SumTree<A::Derivative<X>, B::Derivative<X>>,
        Added<A::With<X, E>, B::With<X, E>>,
        OnSum<M, A::Under<M>, B::Under<M>>,
        A::__tree() + B::__tree()
    }
    [A: Expression, B: Expression] Subtracted<A, B> {
        DiffTree<A::Derivative<X>, B::Derivative<X>>,
        Subtracted<A::With<X, E>, B::With<X, E>>,
        OnSum<M, A::Under<M>, OnNegate<M, B::Under<M>>>,
        A::__tree() - B::__tree()
    }
    [A: Expression, B: Expression] Multiplied<A, B> {
        ProductRule<A, A::Derivative<X>, B, B::Derivative<X>>,
        Multiplied<A::With<X, E>, B::With<X, E>>,
        OnProd<M, A::Under<M>, B::Under<M>>,
        A::__tree() * B::__tree()
    }
    [A: Expression, B: Expression] Divided<A, B> {
        QuotientRule<A, A::Derivative<X>, B, B::Derivative<X>>,
        Divided<A::With<X, E>, B::With<X, E>>,
        OnProd<M, A::Under<M>, OnInvert<M, B::Under<M>>>,
        A::__tree() / B::__tree()
    }
    [A: Expression, N: Int] Raised<A, N> {
        PowerRule<A, A::Derivative<X>, N>,
        Raised<A::With<X, E>, N>,
        OnPow<M, A::Under<M>, N>,
        or_panic(A::__tree().pow(N::I128.try_into().unwrap_or(i64::MAX)))
    }
}
