//! Finitely generated ideals.

use super::euclidean::{Combined, Shared, Witness};
use crate::types::kernel::checked::order::IsEqual;
use crate::types::kernel::logic::And;
use crate::types::kernel::reify::{Mirrored, values_of};
use crate::types::kernel::spell::Spell;
use crate::types::kernel::structure::Structure;
use crate::types::kernel::term::{Head, Term};
use crate::types::list::items::{Each, Flatten, Join};
use crate::types::matrix::rows::MultipleOf;
use crate::types::numbers::checked::lift::{AllIn, IsValid, Lift, LiftAll, LiftsInto};
use crate::types::numbers::checked::rules::{HasDivision, SameRing};
use crate::values::{CommutativeRing, Ideal};
use core::marker::PhantomData;

/// The ideal of `R` with a list of generators. They are kept as given, so equal ideals may be
/// different types: compare them with [`SameIdeal`].
pub struct Span<R, Generators>(PhantomData<(R, Generators)>);

zero_sized!(shown Span<R, Generators>);

/// An ideal, as a type, from its generators. Entries are as in [`poly!`](crate::poly).
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{IdealProd, Intersection, Membership};
/// # use tyalg::{ideal, vect};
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
    where I::Over => SameRing<J::Over>, Divides<I> => HasDivision<I::Over> { Span<I::Over, Shared<I::Over, I::Head, J::Head>> }

    /// The one canonical element that generates the ideal, in a Euclidean domain.
    pub type Generator<I: AnyIdeal> as HasGenerator -> [I::Over]
    where Divides<I> => HasDivision<I::Over> { Head<Combined<I::Over, I::Head>> }

    /// `Just` the list [`Membership`], or `Nothing` if X is not in the ideal.
    pub type TryMembership<I: AnyIdeal, X: Sized> as CanTryMembership -> Any
    where Divides<I> => HasDivision<I::Over>, I::Over => LiftsInto<X>
    { Witness<I::Over, Lift<I::Over, X>, Combined<I::Over, I::Head>> }
}

/// Whether two ideals of a Euclidean domain hold the same elements.
pub type SameIdeal<I, J> = IsEqual<Generator<I>, Generator<J>>;

present! {
    IsMember: "the element is not in the ideal", "`TryMembership` gives `Nothing` here"
}

/// Coefficients that make X from the generators; a compile error if it is not in the ideal.
pub type Membership<I, X> = <TryMembership<I, X> as IsMember>::Value;

reify! {
    [V: CommutativeRing, R: Mirrored<Value = V>, L: Term] Span<R, L> => Ideal<V> = Ideal::new(values_of::<R, L>());
}

spell! {
    [R, L: Spell] Span<R, L> => "ideal!" | L;
}
