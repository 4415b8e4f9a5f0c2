//! Matrices whose entries are types: their structure, and how to write and read one.

pub(crate) mod arrange;
pub(crate) mod determinant;
pub(crate) mod elementary;
mod floats;
pub(crate) mod hermite;
pub(crate) mod literal;
pub(crate) mod rows;
pub(crate) mod shape;
pub(crate) mod system;
pub(crate) mod vector;

pub use arrange::{
    Above, Beside, Entry, Kronecker, Minor, Reshape, Scale, SplitColumns, SplitRows, Transpose,
};
pub use determinant::{Adjugate, Charpoly, Determinant, Trace};
pub use elementary::{AddColumn, AddRow, ScaleColumn, ScaleRow, SwapColumns, SwapRows};
pub use floats::{Floats, floats};
pub use hermite::{Hermite, KernelInRing, SolveInRing, TrySolveInRing};
pub use literal::MatrixOf;
pub use system::{Echelon, Kernel, Rank, Rref, SameSpan, Solve, TrySolve};
pub use vector::{Dot, GramSchmidt, Inner, Project, Transform, TryGramSchmidt, VectorOf};

use super::Number;
use super::arithmetic::{Addable, Inverts, Multipliable, SameRing, TestsUnits};
use super::constants::HasConst;
use super::digits::{Digits, NatEqual};
use super::logic::{And, False, Just, Nothing};
use super::order::{ListOf, Order};
use super::reify::{Mirrored, values_of};
use super::reveal::Spell;
use super::sequence::{Each, Flatten};
use super::structure::{Conjugating, Element, Structure};
use super::term::{Head, Select, Term, Thunk, Truth};
use crate::values::{self, Ring, Size, Square, error::or_panic};
use alloc::vec::Vec;
use core::marker::PhantomData;
use frunk_core::hlist::HNil;
use rows::{Across, AllZero, Diagonal, MinusOne, PlusRows, Product, ScaledRows};
use shape::{Chains, IsSquare, SameShape};

/// The `M`×`N` matrix over `R` with a list of rows.
pub struct Mat<R, M, N, Rows>(PhantomData<(R, M, N, Rows)>);

/// The `M`×`N` matrices over `R`. The square ones are a ring, so they nest.
pub struct Matrices<R, M, N>(PhantomData<(R, M, N)>);

term!([R, M, N, Rows: Term] Mat<R, M, N, Rows>, Head = Rows, IsZero = Truth<AllZero<Flatten<Rows>>>);
zero_sized!(Mat<R, M, N, Rows>);
element!([R: Structure, M: Digits, N: Digits, Rows: Term] Mat<R, M, N, Rows>: Matrices<R, M, N>);

impl<R: Structure, M: Digits, N: Digits> Structure for Matrices<R, M, N> {
    type Add<A: Term, B: Term> = Mat<R, M, N, PlusRows<R, A::Head, B::Head>>;
    type Sub<A: Term, B: Term> =
        Mat<R, M, N, PlusRows<R, A::Head, ScaledRows<R, MinusOne<R>, B::Head>>>;
    type Mul<A: Term, B: Term> = Mat<R, M, N, Product<R, A::Head, B::Head, N>>;
    type Conjugate<A: Term> = Mat<R, M, N, Each<Across<Conjugating<R>>, A::Head>>;
    type Invert<A: Term> = AsMatrix<R, N, N, determinant::Inverted<R, N, A::Head>>;
    type Embed<A: Term> = Mat<R, M, N, Diagonal<R, A, M, N>>;
    type Cast<A: Term> = Mat<R, M, N, A::Head>;
    type IsRing = R::IsRing;
    type HasOne = And<R::HasOne, NatEqual<M, N>>;
    type IsCommutative = False;
    type DecidesUnits = And<Self::HasOne, And<R::IsCommutative, R::DecidesUnits>>;
    type Family = Self;
    built_on!(R);
    no_division!();
}

impl<R: Structure, M, N> Order for Matrices<R, M, N> {
    type Cmp<A: Term, B: Term> = <ListOf<ListOf<R>> as Order>::Cmp<A::Head, B::Head>;
    type IsOrdered = False;
}

define! {
    /// `Just` the M×N matrix of `Just` its rows, or else `Nothing`.
    type AsMatrix<R: Structure, M, N, Rows> as AsMatrixCall = { Select<Rows, Just<Mat<R, M, N, Head<Rows>>>, Nothing> }
}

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
pub type Identity<R, N> = super::OneOf<Matrices<R, N, N>>;

impl<R: SameRing<S>, S, M: HasConst, N: HasConst, P: HasConst, Q: HasConst>
    Addable<Matrices<S, P, Q>> for Matrices<R, M, N>
where
    (M::Const, N::Const): SameShape<(P::Const, Q::Const)>,
{
    type Pass<T: Thunk> =
        R::Pass<<(M::Const, N::Const) as SameShape<(P::Const, Q::Const)>>::Pass<T>>;
}

pub struct Multiplied<R, N, A, B>(R, N, A, B);

impl<R: Structure, N: Term, A: Term, B: Term> Thunk for Multiplied<R, N, A, B> {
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
        <R as SameRing<S>>::Pass<<K::Const as Chains<L::Const>>::Pass<Multiplied<R, N, A, B>>>,
    >;
}

impl<R: Structure, M: HasConst, N: HasConst> TestsUnits for Matrices<R, M, N>
where
    M::Const: IsSquare<N::Const>,
    And<R::IsCommutative, R::DecidesUnits>: super::arithmetic::KnowsUnits<Self>,
{
    type Pass<T: Thunk> = <M::Const as IsSquare<N::Const>>::Pass<
        <And<R::IsCommutative, R::DecidesUnits> as super::arithmetic::KnowsUnits<Self>>::Pass<T>,
    >;
}

present! {
    Regular: "cannot invert: the matrix is singular (its determinant is not a unit of its ring)",
    "over the integers only determinant ±1 has an inverse: try `mat![in Rationals; …]`; `TryInverse` gives `Nothing` here"
}

impl<R, M, N, Found: Regular> Inverts<Found> for Matrices<R, M, N> {
    type Value = Found::Value;
}

impl<N: super::Nat> Size for N {
    const SIZE: usize = N::USIZE;
}

fn value<R: Mirrored, M: Digits, N: Digits, Rows: Term>() -> values::Matrix<R::Value> {
    let mut entries = Vec::new();
    push_rows::<R, Rows>(&mut entries);
    values::Matrix::from_entries(M::USIZE, N::USIZE, entries)
}

fn push_rows<R: Mirrored, Rows: Term>(entries: &mut Vec<R::Value>) {
    if !<Rows::IsZero as super::Bool>::BOOL {
        entries.extend(values_of::<R, Rows::Head>());
        push_rows::<R, Rows::Tail>(entries);
    }
}

/// As an entry or a coefficient, a square matrix is a [`Square`].
impl<R: Mirrored<Value: Ring>, N: Digits> Mirrored for Matrices<R, N, N> {
    type Value = Square<R::Value, N>;
    fn value<A: Term>() -> Self::Value {
        or_panic(value::<R, N, N, A::Head>().try_into())
    }
}

reify! {
    [V, R: Mirrored<Value = V>, M: Digits, N: Digits, Rows: Term] Mat<R, M, N, Rows> => values::Matrix<V> =
        value::<R, M, N, Rows>();
}

spell! {
    [R, M, N, Rows: Spell] Mat<R, M, N, Rows> => "mat!" | Rows;
}
