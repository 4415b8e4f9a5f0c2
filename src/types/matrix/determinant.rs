//! Determinants and their relatives, over any commutative ring.

use super::arrange::Skipping;
use super::elimination::PivotFirst;
use super::fraction_free::{Condensing, Denominator, WholeRows};
use super::rows::{
    Abreast, Applied, Diagonal, DotOf, MinusOne, PlusRows, Product, Scaled, ScaledRows,
};
use super::system::RowReduced;
use crate::list;
use crate::types::kernel::logic::{And, Just, Not, Nothing, Or};
use crate::types::kernel::numeral::school::{IsOdd, Previous};
use crate::types::kernel::structure::{Neg, Structure};
use crate::types::kernel::term::{Head, Select, Tail, Truth, Vanishes};
use crate::types::list::items::{AllZero, At, Count, Each, Heads, Reversed, Tails};
use crate::types::rings::fraction::LowestTerms;
use frunk_core::hlist::{HCons, HNil};

/// (−1)ᴺ
type Sign<R, N> = Select<IsOdd<N>, MinusOne<R>, <R as Structure>::One>;

type Bareiss<R, Rows> = Tail<Condensations<R, Rows, (Rows, <R as Structure>::One)>>;

define! {
    pub type DiagonalSum<R: Structure, Rows> as DiagonalSumCall =
        match Rows { [] => R::Zero, [Top, ..Rest] => R::Add<Head<Top>, DiagonalSum<R, Tails<Rest>>> }

    pub type Det<R: Structure, N, Rows> as DetCall =
        if And<R::IsEuclidean, Not<R::IsFractions>> { Bareiss<R, Rows> } else { Undivided<R, N, Rows> }

    type Undivided<R: Structure, N, Rows> as UndividedCall =
        if R::IsFractions {
            LowestTerms<R::Base, Bareiss<R::Base, WholeRows<R::Base, Rows>>, Denominators<R::Base, Rows>>
        } else {
            R::Mul<Sign<R, N>, Head<Ascending<R, Rows>>>
        }

    type Denominators<R: Structure, Rows> as DenominatorsCall =
        match Rows { [] => R::One, [Top, ..Rest] => R::Mul<Denominator<R, Top>, Denominators<R, Rest>> }

    // Bareiss's algorithm: elimination in which each entry is a minor, so no fraction appears.

    /// One step for each of `Steps`. The last has the longest numbers, so it stands outermost.
    type Condensations<R: Structure, Steps, S> as CondensationsCall = if Steps { Condense<R, Condensations<R, Tail<Steps>, S>> } else { S }

    /// S is the pair of the rows that are left, and their previous pivot.
    type Condense<R: Structure, S> as CondenseCall =
        if Head<Head<Head<S>>> {
            (Each<Condensing<R, Head<Head<S>>, Tail<S>>, Tail<Head<S>>>, Head<Head<Head<S>>>)
        } else {
            NoPivot<R, Head<S>, Tail<S>>
        }

    /// To exchange two rows and negate one keeps the determinant.
    type NoPivot<R: Structure, Rows, Previous> as NoPivotCall =
        if AllZero<Heads<Rows>> {
            (HNil, R::Zero)
        } else {
            Condense<R, (HCons<Scaled<R, MinusOne<R>, Head<PivotFirst<Rows>>>, Tail<PivotFirst<Rows>>>, Previous)>
        }

    // Berkowitz's algorithm, which never divides. `values` has it in pseudocode.

    /// The characteristic polynomial's coefficients, the highest first.
    type Berkowitz<R: Structure, Rows> as BerkowitzCall = match Rows {
        [] => list![R::One],
        [Top, ..Rest] => Convolve<
            R,
            HCons<R::One, HCons<Neg<R, Head<Top>>, Krylov<R, Tail<Top>, Tails<Rest>, Heads<Rest>, Count<Rest>>>>,
            HNil,
            Berkowitz<R, Tails<Rest>>,
        >,
    }

    /// −Row·C, −Row·M·C, −Row·M²·C, …: N of them.
    type Krylov<R: Structure, Row, M, C, N> as KrylovCall =
        if N { HCons<Neg<R, DotOf<R, Row, C>>, KrylovNext<R, Row, M, C, Previous<N>>> } else { HNil }

    type KrylovNext<R: Structure, Row, M, C, N> as KrylovNextCall =
        if N { Krylov<R, Row, M, Applied<R, M, C>, N> } else { HNil }

    /// A term of the convolution with Q for each of Ts. `Seen` has the earlier Ts, last first.
    type Convolve<R: Structure, Ts, Seen, Q> as ConvolveCall = match Ts {
        [] => HNil,
        [T, ..Rest] => HCons<DotOf<R, Q, HCons<T, Seen>>, Convolve<R, Rest, HCons<T, Seen>, Q>>,
    }

    /// If the characteristic polynomial is c + x·p(x), then A·p(A) = −c·I by Cayley–Hamilton.
    pub type Adj<R: Structure, N, Rows> as AdjCall =
        { ScaledRows<R, Neg<R, Sign<R, N>>, AtMatrix<R, N, Tail<Ascending<R, Rows>>, Rows>> }

    type AtMatrix<R: Structure, N, Coefficients, A> as AtMatrixCall = match Coefficients {
        [] => Diagonal<R, R::Zero, N, N>,
        [H, ..T] => PlusRows<R, Diagonal<R, H, N, N>, Product<R, AtMatrix<R, N, T, A>, A, N>>,
    }

    /// `Just` the rows of the inverse: from [A | I] over a field, and otherwise adj(A) / det(A).
    pub type Inverted<R: Structure, N, Rows> as InvertedCall =
        if R::IsField {
            RightHalf<N, RowReduced<R, Abreast<Rows, Diagonal<R, R::One, N, N>>>>
        } else {
            OverDeterminant<R, N, Rows, R::Invert<Det<R, N, Rows>>>
        }

    type RightHalf<N, Echelon> as RightHalfCall =
        if Or<Vanishes<N>, Truth<At<Head<Reversed<Echelon>>, Previous<N>>>> {
            Just<Each<Skipping<N>, Echelon>>
        } else {
            Nothing
        }

    type OverDeterminant<R: Structure, N, Rows, Inverse> as OverDeterminantCall =
        if Inverse { Just<ScaledRows<R, Head<Inverse>, Adj<R, N, Rows>>> } else { Nothing }
}

pub type Ascending<R, Rows> = Reversed<Berkowitz<R, Rows>>;
