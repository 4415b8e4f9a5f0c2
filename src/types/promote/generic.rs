//! The arguments of a generic function. Where it compares or combines the values of a type
//! parameter, they must be of one kind, and of a kind that does so in types as it does at run time.

use super::confirm::Holds;
use crate::types::kernel::logic::False;
use crate::types::kernel::order::{
    ByCase, Is, ListOf, OptionOf, Order, PairOf, SameKind, Uniform, Unknown,
};
use crate::types::kernel::store::form::IsVector;
use crate::types::kernel::structure::Structure;
use crate::types::kernel::term::{Head, Select, Tail, Term, Thunk, Vanishes};
use crate::types::list::long::Joined;
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// Where in a term the values of a type parameter are.
pub trait Shape {
    /// Those values, before `Rest`.
    type Onto<A: Term, Rest: Term>: Term;
}

/// The term is one.
pub struct Here;
/// It holds none.
pub struct Nowhere;
/// They are in its head and in its tail.
pub struct Parts<H, T>(PhantomData<(H, T)>);
/// They are its items.
pub struct Items;
/// They are within each of its items.
pub struct Within<S>(PhantomData<S>);

impl Shape for Here {
    type Onto<A: Term, Rest: Term> = HCons<A, Rest>;
}

impl Shape for Nowhere {
    type Onto<A: Term, Rest: Term> = Rest;
}

impl<H: Shape, T: Shape> Shape for Parts<H, T> {
    type Onto<A: Term, Rest: Term> = H::Onto<Head<A>, T::Onto<Tail<A>, Rest>>;
}

impl Shape for Items {
    /// A vector is the result of a promoted function, and so is uniform.
    type Onto<A: Term, Rest: Term> = Joined<Select<IsVector<A>, HCons<Head<A>, HNil>, A>, Rest>;
}

/// Only the first item that has any is asked, since a list of them all could be too deep to check.
impl<S: Shape> Shape for Within<S> {
    type Onto<A: Term, Rest: Term> = FromFirst<S, A, Rest>;
}

define! {
    type FromFirst<S: Shape, L, Rest> as FromFirstCall =
        if Select<L, Vanishes<S::Onto<Head<L>, HNil>>, False> {
            FromFirst<S, Tail<L>, Rest>
        } else {
            Select<L, S::Onto<Head<L>, Rest>, Rest>
        }
}

/// The rule that the values in these places of a list of arguments are alike, and fit for a `Use`.
pub trait Alike<S, Use> {}

impl<A: Term, S: Shape<Onto<A, HNil>: Uniform<Items: FitFor<Use>>>, Use> Alike<S, Use> for A {}

/// They are compared.
pub struct Comparing;
/// They are added or multiplied.
pub struct Calculating;

/// A kind whose values can be so used.
#[diagnostic::on_unimplemented(
    message = "cannot promote this use of a generic function: it would need an impl that was written by hand",
    label = "evaluated here",
    note = "in types, the values of a type parameter are compared as `derive` does, and only numbers are added"
)]
pub trait FitFor<Use> {}

macro_rules! fit {
    ($([$($generics:tt)*] $kind:ty: $use:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> FitFor<$use> for $kind {}
    )+};
}

fit! {
    [Use] Unknown: Use;
    [R: Structure] Is<R>: Calculating;
    [O] Is<O>: Comparing;
    [K: FitFor<Comparing>] ListOf<K>: Comparing;
    [K: FitFor<Comparing>] OptionOf<K>: Comparing;
    [K: FitFor<Comparing>, L: FitFor<Comparing>] PairOf<K, L>: Comparing;
}

/// The kind of a promoted type whose comparisons at run time are not the derived ones.
pub struct ByHand<Family>(PhantomData<Family>);

impl<Family> Order for ByHand<Family> {
    type Cmp<A: Term, B: Term> = <ByCase<Family> as Order>::Cmp<A, B>;
    type IsOrdered = <ByCase<Family> as Order>::IsOrdered;
}

#[diagnostic::do_not_recommend]
impl<Family> SameKind<Self> for ByHand<Family> {
    type Common = Self;
    type Pass<T: Thunk> = T;
}

#[diagnostic::do_not_recommend]
impl<Family> SameKind<Unknown> for ByHand<Family> {
    type Common = Self;
    type Pass<T: Thunk> = T;
}

/// Whether a promoted type's comparisons are derived, as its kind.
pub trait Derives {
    type Kind<Family>: Order;
}

impl Derives for Holds<true> {
    type Kind<Family> = Is<ByCase<Family>>;
}

impl Derives for Holds<false> {
    type Kind<Family> = ByHand<Family>;
}

/// What stands for an argument that was left out. It has no size, so no impl for any type takes it.
pub struct Missing(pub [()]);
