//! What lets the bound of a promoted function stand on a computed type: `Sum<A, B>: CanGap<C>`.
//!
//! Today's solver works out a `where` clause while the others are still as they were written. There
//! it cannot match the worked-out `Sum<A, B>` with the written one. So it rejects any clause that
//! speaks of the *result* for such an argument, and a supertrait `ComputesGap<C, Output: Nat>` is one.
//!
//! So a number has its kind from the declaration of `Output`, with an equation for its ring, which both
//! solvers accept. No other kind can be declared so, since `Output` is also the function itself. For
//! those the bound gives the kind of [`Later`], which is the result unless an argument is computed.

use crate::types::kernel::logic::{Equal, False, True};
use crate::types::kernel::order::Order;
use crate::types::kernel::pending::{Asker, Now, Pending, Question};
use crate::types::kernel::structure::{Element, Structure};
use crate::types::kernel::term::Term;
use crate::types::kernel::whole::Naturals;
use crate::types::list::checked::apply::Func;
use core::marker::PhantomData;

/// The question what `F` gives for the arguments.
pub struct Call<F, Arguments>(PhantomData<(F, Arguments)>);

impl<F: Func<Arguments>, Arguments> Question for Call<F, Arguments> {
    type Answer = F::Output;
}

/// `Asker`, unless the argument `A` is computed.
pub type Awaiting<A, Asker = Now> = <A as Pending>::__Then<Asker>;
/// What `F` gives for the arguments, once the asker `A` is known.
pub type Later<A, F, Arguments> = <A as Asker>::Asks<Call<F, Arguments>>;

/// The structure whose one element is the function `F`. It has no arithmetic. It is there since the
/// alias without arguments is `F`, and so `F` must be what `Output` is declared to be.
pub struct Function<F>(PhantomData<F>);

impl<F: Element<Ring = Self>> Structure for Function<F> {
    type Family = Self;
    type Add<A: Term, B: Term> = F;
    type Sub<A: Term, B: Term> = F;
    type Mul<A: Term, B: Term> = F;
    type Conjugate<A: Term> = F;
    type Invert<A: Term> = F;
    type Embed<A: Term> = F;
    type Cast<A: Term> = F;
    type IsRing = False;
    type HasOne = False;
    type IsCommutative = True;
    type DecidesUnits = False;
    built_on!(Naturals);
    no_division!();
}

impl<F> Order for Function<F> {
    type Cmp<A: Term, B: Term> = Equal;
    type IsOrdered = False;
}

/// Makes a function the element of its [`Function`].
#[doc(hidden)]
#[macro_export]
macro_rules! __function {
    ($name:ident) => {
        $crate::__term!([] $name, Ring = $crate::__private::promote::Function<Self>);
        $crate::__zero_sized!([] $name = $name);
        $crate::__element!([] $name: $crate::__private::promote::Function<Self>);
    };
}
