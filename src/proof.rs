//! Proofs about sizes, which [`prove!`](crate::prove) makes.
//!
//! A proof is a value of no size. Its type states a fact, and to have the value is to know that fact.
//!
//! ```
//! use tyalg::types::prelude::*;
//! use tyalg::{proof::Equals, prove};
//!
//! fn doubled<N: Nat>() -> Equals<Prod<N, nat!(2)>, Sum<N, N>> {
//!     prove!(N + N == 2 * N).then(prove!(2 * N == N * 2)).flip()
//! }
//! assert_eq!(size_of_val(&doubled::<nat!(7)>()), 0);
//! ```

use crate::shaped::Matrix;
use crate::types::bounds::CanSubtract;
use crate::types::{Diff, Nat, SaturatingDiff, Sum};
use core::{fmt, marker::PhantomData};
use grant::granted;

/// A proof that the natural numbers `A` and `B` are equal.
pub struct Equals<A, B>(PhantomData<fn(A, B)>);

/// A proof that the natural number `A` is at most `B`.
pub struct AtMost<A, B>(PhantomData<fn(A, B)>);

impl<A: Nat, B: Nat> Equals<A, B> {
    /// If A = B, then B = A.
    pub const fn flip(self) -> Equals<B, A> {
        granted()
    }

    /// If A = B and B = C, then A = C.
    pub const fn then<C: Nat>(self, _next: Equals<B, C>) -> Equals<A, C> {
        granted()
    }

    /// If A = B, then A ≤ B. So an equation can join a chain of inequalities.
    pub const fn at_most(self) -> AtMost<A, B> {
        granted()
    }

    /// The same matrix, under another spelling of its number of rows.
    ///
    /// ```
    /// # use tyalg::{prove, shaped::prelude::*};
    /// fn under<A: Nat, B: Nat>(a: &Vector<i32, A>, b: &Vector<i32, B>) -> Vector<i32, Sum<A, B>> {
    ///     prove!(B + A == A + B).rows(b.above(a))
    /// }
    /// assert_eq!(under(&vector![1], &vector![2, 3]), vector![2, 3, 1]);
    /// ```
    #[inline]
    pub fn rows<T, C: Nat>(self, matrix: Matrix<T, A, C>) -> Matrix<T, B, C> {
        let () = Self::HOLDS;
        Matrix::from_entries(matrix)
    }

    /// The same matrix, under another spelling of its number of columns.
    #[inline]
    pub fn columns<T, R: Nat>(self, matrix: Matrix<T, R, A>) -> Matrix<T, R, B> {
        let () = Self::HOLDS;
        Matrix::from_entries(matrix)
    }

    /// Checked when the program is built, so that not even a forged proof loses an entry.
    const HOLDS: () = assert!(A::USIZE == B::USIZE, "the two sizes differ");
}

impl<A: Nat, B: Nat> AtMost<A, B> {
    /// If A ≤ B and B ≤ C, then A ≤ C.
    pub const fn then<C: Nat>(self, _next: AtMost<B, C>) -> AtMost<A, C> {
        granted()
    }

    /// If A ≤ B, then A + (B − A) = B. The difference is a [`SaturatingDiff`], which needs no bound.
    pub const fn difference(self) -> Equals<Sum<A, SaturatingDiff<B, A>>, B> {
        granted()
    }
}

/// Where a [`Diff`] exists, it is the [`SaturatingDiff`], which is what `-` means in a law.
///
/// ```
/// # use tyalg::{array::Array, types::prelude::*};
/// use tyalg::types::{SaturatingDiff, bounds::CanSubtract};
///
/// fn rest<N: Nat + CanSubtract<K>, K: Nat>(all: Array<u8, N>) -> Array<u8, SaturatingDiff<N, K>> {
///     all.split_after::<K>().1.cast(tyalg::proof::exact_diff::<N, K>())
/// }
/// assert_eq!(rest::<_, nat!(2)>(Array::from([1, 2, 3])), [3]);
/// ```
pub const fn exact_diff<A, B>() -> Equals<Diff<A, B>, SaturatingDiff<A, B>>
where
    A: Nat + CanSubtract<B>,
    B: Nat,
{
    granted()
}

pub(crate) mod grant {
    /// The type of a proof.
    pub trait Fact {
        const GRANTED: Self;
    }

    /// A proof of what the caller has established.
    pub const fn granted<F: Fact>() -> F {
        F::GRANTED
    }
}

macro_rules! facts {
    ($($fact:ident)+) => {$(
        #[doc(hidden)]
        impl<A: Nat, B: Nat> grant::Fact for $fact<A, B> {
            const GRANTED: Self = Self(PhantomData);
        }

        impl<A, B> Clone for $fact<A, B> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<A, B> Copy for $fact<A, B> {}

        impl<A, B> fmt::Debug for $fact<A, B> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(stringify!($fact))
            }
        }
    )+};
}

facts!(Equals AtMost);
