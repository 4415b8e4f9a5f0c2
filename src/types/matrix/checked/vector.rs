//! Vectors, which are lists of elements, and their products.

use super::kind::{AnyMatrix, NeedsField, OverField};
use super::shape::{Chains, SameLength};
use crate::types::kernel::structure::{Element, Structure};
use crate::types::kernel::term::{Term, Thunk, Truth};
use crate::types::list::checked::items::{Length, List};
use crate::types::matrix::rows::{Applied, DotOf, MinusOne, PlusEach, PlusMultiple, Scaled};
use crate::types::matrix::square::AsMatrix;
use crate::types::matrix::vector::{Along, InnerOf, Orthogonal};
use crate::types::numbers::checked::constants::{HasConst, ToConst};
use crate::types::numbers::checked::lift::{AllIn, Entries, Lift, LiftAll, LiftsInto};

/// A vector, as a type: a list of entries of one ring. Entries are as in [`poly!`](crate::poly).
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::Dot;
/// # use tyalg::vect;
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

pub type SizeOf<V> = ToConst<Length<V>>;

/// Two vectors of one length, lifted into the larger of their rings.
pub trait Paired<V> {
    type Ring: Structure;
    type LeftVector: Term;
    type RightVector: Term;
    type Pass<T: Thunk>: Thunk;
}

impl<U: Entries + Fits<V::Ring>, V: Entries<U::Ring> + Fits<V::Ring>> Paired<V> for U
where
    SizeOf<U>: SameLength<SizeOf<V>>,
{
    type Ring = V::Ring;
    type LeftVector = AllIn<V::Ring, U>;
    type RightVector = AllIn<V::Ring, V>;
    type Pass<T: Thunk> = <SizeOf<U> as SameLength<SizeOf<V>>>::Pass<T>;
}

type PairRing<U, V> = <U as Paired<V>>::Ring;
type LeftVector<U, V> = <U as Paired<V>>::LeftVector;
type RightVector<U, V> = <U as Paired<V>>::RightVector;

/// [`LiftAll`] as a rule.
pub trait Lifts<R>: LiftAll<R> {
    type Pass<T: Thunk>: Thunk;
}

impl<R, V: LiftAll<R>> Lifts<R> for V {
    type Pass<T: Thunk> = T;
}

rule! {
    HasLength: "cannot project onto a vector whose inner product with itself is zero", "the zero vector has no direction";
}

operation! {
    /// U + V
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::vect;
    /// use tyalg::types::{VectorDiff, VectorScale, VectorSum};
    /// assert_type_eq!(VectorSum<vect![1, 2], VectorScale<vect![1, 3], ratio!(1/2)>>, vect![3/2, 7/2]);
    /// assert_type_eq!(VectorDiff<vect![1, 2], vect![2, 1]>, vect![-1, 1]);
    /// ```
    pub type VectorSum<U: Sized, V: Sized> as CanAddVectors -> List
    where U => Paired<V> { PlusEach<PairRing<U, V>, LeftVector<U, V>, RightVector<U, V>> }

    /// U − V
    pub type VectorDiff<U: Sized, V: Sized> as CanSubtractVectors -> List
    where U => Paired<V> { PlusMultiple<PairRing<U, V>, LeftVector<U, V>, MinusOne<PairRing<U, V>>, RightVector<U, V>> }

    /// Each entry multiplied, from the left, by C, in the larger of their rings.
    pub type VectorScale<V: Entries<C::Ring>, C: Element> as CanScaleVector -> List
    where V => Lifts<V::Ring>, V::Ring => LiftsInto<C> { Scaled<V::Ring, Lift<V::Ring, C>, AllIn<V::Ring, V>> }

    /// Σ uₖ·vₖ
    pub type Dot<U: Sized, V: Sized> as CanDot -> [PairRing<U, V>]
    where U => Paired<V> { DotOf<PairRing<U, V>, LeftVector<U, V>, RightVector<U, V>> }

    /// ⟨u, v⟩ = Σ uₖ·conj(vₖ)
    pub type Inner<U: Sized, V: Sized> as HasInner -> [PairRing<U, V>]
    where U => Paired<V> { InnerOf<PairRing<U, V>, LeftVector<U, V>, RightVector<U, V>> }

    /// The part of V along U, over a field: ⟨v, u⟩/⟨u, u⟩·u.
    pub type Project<V: Sized, U: Sized> as CanProject -> Any
    where V => Paired<U>, <PairRing<V, U> as Structure>::IsField => NeedsField<PairRing<V, U>>,
        Truth<InnerOf<PairRing<V, U>, RightVector<V, U>, RightVector<V, U>>> => HasLength
    { Scaled<PairRing<V, U>, Along<PairRing<V, U>, LeftVector<V, U>, RightVector<V, U>>, RightVector<V, U>> }

    /// The vector A·V.
    pub type Transform<A: AnyMatrix, V: Fits<A::Over>> as CanTransform -> Any
    where ToConst<A::Cols> => Chains<SizeOf<V>> { Applied<A::Over, A::Head, AllIn<A::Over, V>> }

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
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{GramSchmidt, Rationals};
/// # use tyalg::mat;
/// assert_type_eq!(GramSchmidt<mat![in Rationals; [1, 1], [0, 1]]>, mat![[1, 1], [-1/2, 1/2]]);
/// ```
pub type GramSchmidt<A> = <TryGramSchmidt<A> as Independent>::Value;
