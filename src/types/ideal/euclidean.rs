//! In a Euclidean domain an ideal is that of the gcd of its generators.

use crate::list;
use crate::types::kernel::euclid::BezoutOf;
use crate::types::kernel::logic::{Just, Nothing};
use crate::types::kernel::numeral::tables::D1;
use crate::types::kernel::run::{Loop, Run};
use crate::types::kernel::structure::Structure;
use crate::types::kernel::term::{Head, SecondPart, Select, Tail, Term, ThirdPart, Vanishes};
use crate::types::list::items::{Count, Each, Join, Singleton};
use crate::types::matrix::normal_form::Relations;
use crate::types::matrix::rows::{DotOn, MinusOne, Scaled};
use frunk_core::hlist::{HCons, HNil};

/// (generators left, (gcd so far, the coefficients that make it)) takes in one more generator.
pub struct Combining<R>(R);

impl<R: Structure> Loop for Combining<R> {
    type Done<S: Term> = Vanishes<S::Head>;
    type Next<S: Term> =
        (Tail<S::Head>, TakeIn<R, Tail<S::Tail>, BezoutOf<R, Head<S::Tail>, Head<S::Head>>>);
}

/// (the gcd of the generators, the coefficients that make it)
pub type Combined<R, L> = Tail<Run<Combining<R>, (L, (<R as Structure>::Zero, HNil))>>;

define! {
    type TakeIn<R: Structure, Coefficients, GST> as TakeInCall =
        { (Head<GST>, Join<Scaled<R, SecondPart<GST>, Coefficients>, list![ThirdPart<GST>]>) }

    /// X is a member exactly if the gcd divides it.
    pub type Witness<R: Structure, X, Gcd> as WitnessCall =
        if Head<Gcd> {
            IfExact<R, R::DivRem<X, Head<Gcd>>, Tail<Gcd>>
        } else {
            IfExact<R, (R::Zero, X), Tail<Gcd>>
        }

    type IfExact<R: Structure, QR, Coefficients> as IfExactCall =
        if Tail<QR> { Nothing } else { Just<Scaled<R, Head<QR>, Coefficients>> }

    /// Σ uₖaₖ = Σ vₖbₖ exactly if (u, v) is a relation among the a's and the negated b's.
    pub type Shared<R: Structure, A, B> as SharedCall =
        { Nonzero<Each<DotOn<R, A>, RelationsAmong<R, Join<A, Scaled<R, MinusOne<R>, B>>>>> }

    type RelationsAmong<R: Structure, L> as RelationsAmongCall = { Relations<R, D1, Count<L>, Each<Singleton, L>> }

    type Nonzero<L> as NonzeroCall = match L { [] => HNil, [H, ..T] => Select<H, HCons<H, Nonzero<T>>, Nonzero<T>> }
}
