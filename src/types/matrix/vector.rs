//! Vectors, which are lists of elements, and their inner products.

use super::rows::{AllZero, Applied, DotOf, PlusMultiple, Scaled};
use super::shape::{Chains, SameLength};
use super::system::{NeedsField, OverField};
use super::{AnyMatrix, AsMatrix};
use crate::types::constants::{HasConst, ToConst};
use crate::types::lift::{AllIn, Entries, LiftAll};
use crate::types::list::{Length, List};
use crate::types::logic::{And, Just, Nothing, Or};
use crate::types::sequence::Each;
use crate::types::structure::{Conjugating, Div, Neg, Structure};
use crate::types::term::{Head, Select, Term, Thunk, Truth, Vanishes};
use frunk_core::hlist::{HCons, HNil};

/// A vector, as a type: a list of entries of one ring. Entries are as in [`poly!`](crate::poly).
///
/// ```
/// # use tyalg::prelude::*;
/// assert_type_eq!(vect![1, 1/2], list![ratio!(1), ratio!(1/2)]);
/// assert_type_eq!(Dot<vect![2, 3], vect![4, 5]>, int!(23));
/// ```
#[macro_export]
macro_rules! vect {
    ($($entries:tt)*) => { $crate::__literal!(VectorOf; $($entries)*) };
}

/// The list with each entry lifted into `R`.
pub type VectorOf<R, Entries> = AllIn<R, Entries>;

/// A vector whose entries can be lifted into `R`.
pub trait Fits<R>: LiftAll<R> + List<Length: HasConst> {}
impl<R, V: LiftAll<R> + List<Length: HasConst>> Fits<R> for V {}

pub type Size<V> = ToConst<Length<V>>;

/// Two vectors of one length, lifted into the larger of their rings.
pub trait Paired<V> {
    type Ring: Structure;
    type Left: Term;
    type Right: Term;
    type Pass<T: Thunk>: Thunk;
}

impl<U: Entries + Fits<V::Ring>, V: Entries<U::Ring> + Fits<V::Ring>> Paired<V> for U
where
    Size<U>: SameLength<Size<V>>,
{
    type Ring = V::Ring;
    type Left = AllIn<V::Ring, U>;
    type Right = AllIn<V::Ring, V>;
    type Pass<T: Thunk> = <Size<U> as SameLength<Size<V>>>::Pass<T>;
}

type Common<U, V> = <U as Paired<V>>::Ring;
type Left<U, V> = <U as Paired<V>>::Left;
type Right<U, V> = <U as Paired<V>>::Right;

action! {
    /// A vector less its projection on U.
    Rejecting<R: Structure, U: Term> = |V| PlusMultiple<R, V, Neg<R, Along<R, V, U>>, U>;
}

define! {
    type InnerOf<R: Structure, U, V> as InnerCall = { DotOf<R, U, Each<Conjugating<R>, V>> }

    /// ⟨v, u⟩ / ⟨u, u⟩
    type Along<R: Structure, V, U> as AlongCall = { Div<R, InnerOf<R, V, U>, InnerOf<R, U, U>> }

    /// Keeps the first vector, and takes its direction out of all the others.
    type Orthogonal<R: Structure, Vectors> as OrthogonalCall =
        match Vectors { [] => Just<HNil>, [U, ..Rest] => Keep<R, U, Rest> }

    type Keep<R: Structure, U, Rest> as KeepCall =
        if Or<Truth<AllZero<U>>, And<Truth<Rest>, Vanishes<InnerOf<R, U, U>>>> {
            Nothing
        } else {
            Before<U, Orthogonal<R, Each<Rejecting<R, U>, Rest>>>
        }

    type Before<U, Rest> as BeforeCall = { Select<Rest, Just<HCons<U, Head<Rest>>>, Nothing> }
}

rule! {
    HasLength: "cannot project onto a vector whose inner product with itself is zero", "the zero vector has no direction";
}

operation! {
    /// Σ uₖ·vₖ
    pub type Dot<U: Sized, V: Sized> as CanDot -> [Common<U, V>]
    where U => Paired<V> { DotOf<Common<U, V>, Left<U, V>, Right<U, V>> }

    /// ⟨u, v⟩ = Σ uₖ·conj(vₖ)
    pub type Inner<U: Sized, V: Sized> as HasInner -> [Common<U, V>]
    where U => Paired<V> { InnerOf<Common<U, V>, Left<U, V>, Right<U, V>> }

    /// The part of V along U, over a field: ⟨v, u⟩/⟨u, u⟩·u.
    pub type Project<V: Sized, U: Sized> as CanProject -> Any
    where V => Paired<U>, <Common<V, U> as Structure>::IsField => NeedsField<Common<V, U>>,
        Truth<InnerOf<Common<V, U>, Right<V, U>, Right<V, U>>> => HasLength
    { Scaled<Common<V, U>, Along<Common<V, U>, Left<V, U>, Right<V, U>>, Right<V, U>> }

    /// The vector A·V.
    pub type Transform<A: AnyMatrix, V: Fits<A::Over>> as CanTransform -> Any
    where ToConst<A::Cols> => Chains<Size<V>> { Applied<A::Over, A::Head, AllIn<A::Over, V>> }

    /// `Just` the matrix [`GramSchmidt`], or `Nothing` if it has none.
    pub type TryGramSchmidt<A: AnyMatrix> as CanTryGramSchmidt -> Any
    where OverField<A> => NeedsField<A::Over> { AsMatrix<A::Over, A::Rows, A::Cols, Orthogonal<A::Over, A::Head>> }
}

present! {
    Independent: "cannot make the rows orthogonal: one lies in the span of those before it, or is orthogonal to itself",
    "`TryGramSchmidt` gives `Nothing` here"
}

/// The rows made orthogonal, without normalising; a compile error if they are dependent.
///
/// ```
/// # use tyalg::prelude::*;
/// assert_type_eq!(GramSchmidt<mat![in Rationals; [1, 1], [0, 1]]>, mat![[1, 1], [-1/2, 1/2]]);
/// ```
pub type GramSchmidt<A> = <TryGramSchmidt<A> as Independent>::Value;
