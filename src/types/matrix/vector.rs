//! Inner products, and making vectors orthogonal.

use super::fraction_free::{Before, Orthogonalized};
use super::rows::{DotOf, PlusMultiple};
use crate::types::kernel::logic::{And, Just, Nothing, Or};
use crate::types::kernel::structure::{Div, Neg, Structure};
use crate::types::kernel::term::{Term, Truth, Vanishes};
use crate::types::list::items::{AllZero, Each};
use crate::types::rings::construction::Conjugating;
use frunk_core::hlist::HNil;

action! {
    /// A vector less its projection on U.
    Rejecting<R: Structure, U: Term> = |V| PlusMultiple<R, V, Neg<R, Along<R, V, U>>, U>;
}

define! {
    pub type InnerOf<R: Structure, U, V> as InnerCall = { DotOf<R, U, Each<Conjugating<R>, V>> }

    /// ⟨v, u⟩ / ⟨u, u⟩
    pub type Along<R: Structure, V, U> as AlongCall = { Div<R, InnerOf<R, V, U>, InnerOf<R, U, U>> }

    /// `Just` the vectors made orthogonal, or `Nothing`.
    pub type Orthogonal<R: Structure, Vectors> as OrthogonalCall =
        if R::IsFractions { Orthogonalized<R::Base, Vectors, HNil> } else { InTurn<R, Vectors> }

    /// Keeps the first vector, and takes its direction out of all the others.
    type InTurn<R: Structure, Vectors> as InTurnCall =
        match Vectors { [] => Just<HNil>, [U, ..Rest] => Keep<R, U, Rest> }

    type Keep<R: Structure, U, Rest> as KeepCall =
        if Or<Truth<AllZero<U>>, And<Truth<Rest>, Vanishes<InnerOf<R, U, U>>>> {
            Nothing
        } else {
            Before<U, InTurn<R, Each<Rejecting<R, U>, Rest>>>
        }

}
