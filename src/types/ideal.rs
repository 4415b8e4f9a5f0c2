//! Finitely generated ideals.

use super::arithmetic::{HasDivision, SameRing};
use super::digit::D1;
use super::lift::{AllIn, IsValid, Lift, LiftAll, LiftsInto};
use super::logic::{And, Just, Nothing};
use super::matrix::hermite::Relations;
use super::matrix::rows::{DotOn, MinusOne, MultipleOf, Scaled};
use super::reify::{Mirrored, values_of};
use super::reveal::Spell;
use super::sequence::{Count, Each, Flatten, Join, Singleton};
use super::structure::{BezoutOf, Structure};
use super::term::{Head, Loop, Run, Second, Select, Tail, Term, Third, Vanishes};
use crate::list;
use crate::values::{CommutativeRing, Ideal};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// The ideal of `R` with a list of generators. They are kept as given, so equal ideals may be
/// different types: compare them with [`SameIdeal`].
pub struct Span<R, Generators>(PhantomData<(R, Generators)>);

/// An ideal, as a type, from its generators. Entries are as in [`poly!`](crate::poly).
///
/// ```
/// # use tyalg::prelude::*;
/// assert_type_eq!(IdealProd<ideal![2, 3], ideal![4, 5]>, ideal![8, 10, 12, 15]);
/// assert_type_eq!(Intersection<ideal![4], ideal![6]>, ideal![12]);
/// assert_type_eq!(Membership<ideal![4, 6], int!(2)>, vect![-1, 1]);
/// ```
#[macro_export]
macro_rules! ideal {
    ($($entries:tt)*) => { $crate::__literal!(IdealOf; $($entries)*) };
}

term!([R, L: Term] Span<R, L>, Head = L);

/// The kind of ideals.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an ideal",
    note = "write one as `ideal![4, 6]`"
)]
pub trait AnyIdeal: Term {
    /// The ring that it is an ideal of.
    type Over: Structure;
}

#[diagnostic::do_not_recommend]
impl<R: Structure, L: Term> AnyIdeal for Span<R, L> {
    type Over = R;
}

/// (generators left, (gcd so far, the coefficients that make it)) takes in one more generator.
pub struct Combining<R>(R);

impl<R: Structure> Loop for Combining<R> {
    type Done<S: Term> = Vanishes<S::Head>;
    type Next<S: Term> =
        (Tail<S::Head>, TakeIn<R, Tail<S::Tail>, BezoutOf<R, Head<S::Tail>, Head<S::Head>>>);
}

/// (the gcd of the generators, the coefficients that make it)
type Combined<R, L> = Tail<Run<Combining<R>, (L, (<R as Structure>::Zero, HNil))>>;

define! {
    type TakeIn<R: Structure, Coefficients, GST> as TakeInCall =
        { (Head<GST>, Join<Scaled<R, Second<GST>, Coefficients>, list![Third<GST>]>) }

    /// X is a member exactly if the gcd divides it.
    type Witness<R: Structure, X, Gcd> as WitnessCall =
        if Head<Gcd> {
            IfExact<R, R::DivRem<X, Head<Gcd>>, Tail<Gcd>>
        } else {
            IfExact<R, (R::Zero, X), Tail<Gcd>>
        }

    type IfExact<R: Structure, QR, Coefficients> as IfExactCall =
        if Tail<QR> { Nothing } else { Just<Scaled<R, Head<QR>, Coefficients>> }

    /// Σ uₖaₖ = Σ vₖbₖ exactly if (u, v) is a relation among the a's and the negated b's.
    type Common<R: Structure, A, B> as CommonCall =
        { Nonzero<Each<DotOn<R, A>, Among<R, Join<A, Scaled<R, MinusOne<R>, B>>>>> }

    type Among<R: Structure, L> as AmongCall = { Relations<R, D1, Count<L>, Each<Singleton, L>> }

    type Nonzero<L> as NonzeroCall = match L { [] => HNil, [H, ..T] => Select<H, HCons<H, Nonzero<T>>, Nonzero<T>> }
}

type Divides<I> = <<I as AnyIdeal>::Over as Structure>::IsEuclidean;

rule! {
    HasIdeals<R>: "ideals need a commutative ring, and `{R}` is not one", "quaternions and matrices do not commute";
}

operation! {
    /// The ideal of R of a list of generators, which are lifted into R.
    pub type IdealOf<R: Structure, Generators: LiftAll<R>> as CanFormIdeal -> Any
    where R::IsRing => IsValid<R>, And<R::HasOne, R::IsCommutative> => HasIdeals<R> { Span<R, AllIn<R, Generators>> }

    /// The list of generators.
    pub type Generators<I: AnyIdeal> as HasGenerators -> Any { I::Head }

    /// The sum: the generators of both.
    pub type IdealSum<I: AnyIdeal, J: AnyIdeal> as CanAddIdeals -> Any
    where I::Over => SameRing<J::Over> { Span<I::Over, Join<I::Head, J::Head>> }

    /// The product: each generator of one times each of the other.
    pub type IdealProd<I: AnyIdeal, J: AnyIdeal> as CanMultiplyIdeals -> Any
    where I::Over => SameRing<J::Over> { Span<I::Over, Flatten<Each<MultipleOf<I::Over, J::Head>, I::Head>>> }

    /// The intersection, in a Euclidean domain.
    pub type Intersection<I: AnyIdeal, J: AnyIdeal> as CanIntersect -> Any
    where I::Over => SameRing<J::Over>, Divides<I> => HasDivision<I::Over> { Span<I::Over, Common<I::Over, I::Head, J::Head>> }

    /// The one canonical element that generates the ideal, in a Euclidean domain.
    pub type Generator<I: AnyIdeal> as HasGenerator -> [I::Over]
    where Divides<I> => HasDivision<I::Over> { Head<Combined<I::Over, I::Head>> }

    /// `Just` the list [`Membership`], or `Nothing` if X is not in the ideal.
    pub type TryMembership<I: AnyIdeal, X: Sized> as CanTryMembership -> Any
    where Divides<I> => HasDivision<I::Over>, I::Over => LiftsInto<X>
    { Witness<I::Over, Lift<I::Over, X>, Combined<I::Over, I::Head>> }
}

/// Whether two ideals of a Euclidean domain hold the same elements.
pub type SameIdeal<I, J> = super::IsEqual<Generator<I>, Generator<J>>;

present! {
    Member: "the element is not in the ideal", "`TryMembership` gives `Nothing` here"
}

/// Coefficients that make X from the generators; a compile error if it is not in the ideal.
pub type Membership<I, X> = <TryMembership<I, X> as Member>::Value;

reify! {
    [V: CommutativeRing, R: Mirrored<Value = V>, L: Term] Span<R, L> => Ideal<V> = Ideal::new(values_of::<R, L>());
}

spell! {
    [R, L: Spell] Span<R, L> => "ideal!" | L;
}
