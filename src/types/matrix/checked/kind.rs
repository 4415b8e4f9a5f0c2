//! The kind of matrices, and the rules that their operations share.

use super::shape::{Chains, IsSquare, SameShape};
use crate::types::kernel::logic::And;
use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::structure::{Element, OneOf, Structure};
use crate::types::kernel::term::{Term, Thunk};
use crate::types::matrix::rows::Product;
use crate::types::matrix::square::{Mat, Matrices};
use crate::types::numbers::checked::constants::{HasConst, ToConst};
use crate::types::numbers::checked::rules::{
    Addable, Inverts, KnowsUnits, Multipliable, SameRing, TestsUnits,
};
use frunk_core::hlist::HNil;

/// The kind of matrices.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a matrix",
    note = "write one as `mat![[1, 2], [3, 4]]`"
)]
pub trait AnyMatrix: Element {
    /// The ring of the entries.
    type Over: Structure;
    /// The number of rows.
    type Rows: Digits + HasConst;
    /// The number of columns.
    type Cols: Digits + HasConst;
}

#[diagnostic::do_not_recommend]
impl<R: Structure, M: Digits + HasConst, N: Digits + HasConst, L: Term> AnyMatrix
    for Mat<R, M, N, L>
{
    type Over = R;
    type Rows = M;
    type Cols = N;
}

/// The list of a matrix's rows, each a list of entries.
pub type ToRows<A> = <A as HasRows>::Output;

/// Holds where [`ToRows`] is defined.
pub trait HasRows {
    /// The result.
    type Output;
}

impl<A: AnyMatrix> HasRows for A {
    type Output = A::Head;
}

/// The `N`×`N` identity over `R`.
pub type Identity<R, N> = OneOf<Matrices<R, N, N>>;

impl<R: SameRing<S>, S, M: HasConst, N: HasConst, P: HasConst, Q: HasConst>
    Addable<Matrices<S, P, Q>> for Matrices<R, M, N>
where
    (M::Const, N::Const): SameShape<(P::Const, Q::Const)>,
{
    type Pass<T: Thunk> =
        R::Pass<<(M::Const, N::Const) as SameShape<(P::Const, Q::Const)>>::Pass<T>>;
    type Admit<B: Element> = B::Within<B::Ring, Self::Pass<Operand<B>>>;
}

pub struct Operand<B>(B);

impl<B: Term> Thunk for Operand<B> {
    type Value = B;
}

pub struct MatrixProd<R, N, A, B>(R, N, A, B);

impl<R: Structure, N: Term, A: Term, B: Term> Thunk for MatrixProd<R, N, A, B> {
    type Value = (Product<R, A::Head, B::Head, N>, HNil);
}

impl<R: Structure + SameRing<S>, S, M: Digits, K: HasConst, L: HasConst, N: Digits>
    Multipliable<Matrices<S, L, N>> for Matrices<R, M, K>
where
    K::Const: Chains<L::Const>,
{
    type Ring = Matrices<R, M, N>;
    type Product<A: Element, B: Element> = A::Within<
        Self::Ring,
        <R as SameRing<S>>::Pass<<K::Const as Chains<L::Const>>::Pass<MatrixProd<R, N, A, B>>>,
    >;
}

impl<R: Structure, M: HasConst, N: HasConst> TestsUnits for Matrices<R, M, N>
where
    M::Const: IsSquare<N::Const>,
    And<R::IsCommutative, R::DecidesUnits>: KnowsUnits<Self>,
{
    type Pass<T: Thunk> = <M::Const as IsSquare<N::Const>>::Pass<
        <And<R::IsCommutative, R::DecidesUnits> as KnowsUnits<Self>>::Pass<T>,
    >;
}

present! {
    Regular: "cannot invert: the matrix is singular (its determinant is not a unit of its ring)",
    "over the integers only determinant ±1 has an inverse: try `mat![in Rationals; …]`; `TryInverse` gives `Nothing` here"
}

impl<R, M, N, Found: Regular> Inverts<Found> for Matrices<R, M, N> {
    type Value = Found::Value;
}

/// A position or a size.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a position or a size",
    note = "write one as `nat!(2)`"
)]
pub trait Position: Digits + HasConst {}

#[diagnostic::do_not_recommend]
impl<N: Digits + HasConst> Position for N {}

/// The operands of a rule about a position, for its message.
pub type Among<I, N> = (ToConst<I>, ToConst<N>);
/// What a cast to a matrix reads: the rows.
pub type Holding<Rows> = (Rows, HNil);

rule! {
    NeedsField<R>: "this needs division, and `{R}` is not a field", "write the matrix as `mat![in Rationals; …]`";
    HasRank<R>: "cannot find a rank over `{R}`", "the entries must be in a field, or a Euclidean domain such as `Integers`";
}

pub type OverField<A> = <<A as AnyMatrix>::Over as Structure>::IsField;
