//! Euclid's algorithm, in any Euclidean structure.

use super::run::{Loop, Run};
use super::structure::{Mod, Structure};
use super::term::{Head, SecondPart, Tail, Term, ThirdPart, Vanishes};

/// (a, b) ↦ (b, a mod b), until b = 0.
pub struct Euclid<R>(R);

impl<R: Structure> Loop for Euclid<R> {
    type Done<S: Term> = Vanishes<S::Tail>;
    type Next<S: Term> = (S::Tail, Mod<R, S::Head, S::Tail>);
}

/// Euclid's algorithm on rows (r, s, t) with r = s·a + t·b.
pub struct Bezout<R>(R);

impl<R: Structure> Loop for Bezout<R> {
    type Done<S: Term> = Vanishes<Head<S::Tail>>;
    type Next<S: Term> =
        (S::Tail, LessMultiple<R, S::Head, S::Tail, R::DivRem<Head<S::Head>, Head<S::Tail>>>);
}

/// (g, s, t) with g = gcd(A, B) = s·A + t·B.
pub type BezoutOf<R, A, B> = NormalizeRow<
    R,
    Head<
        Run<
            Bezout<R>,
            (
                (A, <R as Structure>::One, <R as Structure>::Zero),
                (B, <R as Structure>::Zero, <R as Structure>::One),
            ),
        >,
    >,
>;

pub type EuclidGcd<R, A, B> = Normalize<R, Head<Run<Euclid<R>, (A, B)>>>;

define! {
    /// The canonical associate of A.
    pub type Normalize<R: Structure, A> as NormalizeCall =
        if Vanishes<A> { A } else { R::Mul<R::Normalizer<A>, A> }

    type LessMultiple<R: Structure, U, V, QR> as LessMultipleCall = {
        (Tail<QR>, R::Sub<SecondPart<U>, R::Mul<Head<QR>, SecondPart<V>>>, R::Sub<ThirdPart<U>, R::Mul<Head<QR>, ThirdPart<V>>>)
    }

    type NormalizeRow<R: Structure, U> as NormalizeRowCall =
        if Head<U> {
            (Normalize<R, Head<U>>, R::Mul<R::Normalizer<Head<U>>, SecondPart<U>>, R::Mul<R::Normalizer<Head<U>>, ThirdPart<U>>)
        } else {
            U
        }
}
