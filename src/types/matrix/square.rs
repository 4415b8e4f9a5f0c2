//! Matrices as a structure. The square ones are a ring.

use super::determinant::Inverted;
use super::rows::{Diagonal, MinusOne, PlusRows, Product, ScaledRows};
use crate::types::kernel::logic::{And, Bool, False, Just, Nothing};
use crate::types::kernel::numeral::school::{Digits, NatEqual};
use crate::types::kernel::order::{ListOf, Order};
use crate::types::kernel::reify::{Mirrored, values_of};
use crate::types::kernel::spell::Spell;
use crate::types::kernel::structure::Structure;
use crate::types::kernel::term::{Head, Select, Term, Truth};
use crate::types::list::items::{Across, AllZero, Each, Flatten};
use crate::types::numbers::checked::kinds::Nat;
use crate::types::numbers::checked::kinds::Number;
use crate::types::rings::construction::Conjugating;
use crate::values;
use crate::values::kernel::error::or_panic;
use crate::values::{Ring, Size, Square};
use alloc::vec::Vec;
use core::marker::PhantomData;

/// The `M`×`N` matrix over `R` with a list of rows.
pub struct Mat<R, M, N, Rows>(PhantomData<(R, M, N, Rows)>);

/// The `M`×`N` matrices over `R`. The square ones are a ring, so they nest.
pub struct Matrices<R, M, N>(PhantomData<(R, M, N)>);

term!([R: Structure, M: Digits, N: Digits, Rows: Term] Mat<R, M, N, Rows>, Head = Rows,
    IsZero = Truth<AllZero<Flatten<Rows>>>, Ring = Matrices<R, M, N>);
zero_sized!(Mat<R, M, N, Rows>);
element!([R: Structure, M: Digits, N: Digits, Rows: Term] Mat<R, M, N, Rows>: Matrices<R, M, N>);
operators!([R: Structure, M: Digits, N: Digits, Rows: Term] Mat<R, M, N, Rows>);

impl<R: Structure, M: Digits, N: Digits> Structure for Matrices<R, M, N> {
    type Add<A: Term, B: Term> = Mat<R, M, N, PlusRows<R, A::Head, B::Head>>;
    type Sub<A: Term, B: Term> =
        Mat<R, M, N, PlusRows<R, A::Head, ScaledRows<R, MinusOne<R>, B::Head>>>;
    type Mul<A: Term, B: Term> = Mat<R, M, N, Product<R, A::Head, B::Head, N>>;
    type Conjugate<A: Term> = Mat<R, M, N, Each<Across<Conjugating<R>>, A::Head>>;
    type Invert<A: Term> = AsMatrix<R, N, N, Inverted<R, N, A::Head>>;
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
    pub type AsMatrix<R: Structure, M: Digits, N: Digits, Rows> as AsMatrixCall = { Select<Rows, Just<Mat<R, M, N, Head<Rows>>>, Nothing> }
}

impl<N: Nat> Size for N {
    const SIZE: usize = N::USIZE;
}

fn value<R: Mirrored, M: Digits, N: Digits, Rows: Term>() -> values::Matrix<R::Value> {
    let mut entries = Vec::new();
    push_rows::<R, Rows>(&mut entries);
    values::Matrix::from_entries(M::USIZE, N::USIZE, entries)
}

fn push_rows<R: Mirrored, Rows: Term>(entries: &mut Vec<R::Value>) {
    if !<Rows::IsZero as Bool>::BOOL {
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
