//! Calls from one promoted item to another. A function that can be so called is code with one
//! argument, the list of its own. It gives the list of its result and of their last values.

use super::{Anything, Reports};
use crate::types::kernel::rule::Never;
use crate::types::kernel::step::{Code1, Gate, Open, Panic};
use crate::types::kernel::term::Term;
use crate::values::{Integer, Rational};
use alloc::{boxed::Box, rc::Rc, vec::Vec};

/// What a caller must know of such a function.
pub trait Callee {
    const IS_GENERIC: bool;
    /// Whether it compares or combines the values of a type parameter.
    const NEEDS_IMPLS: bool;
}

type Less<G, Levels> = <G as Gate>::Spend<Levels>;
type Room<G> = <G as Gate>::Room;
/// The gate of a function of this height, whose stack takes so much more.
pub type Lowered<G, Height, Stack> =
    Open<Room<Less<G, Height>>, Room<Less<Less<G, Height>, Stack>>>;

/// What stands for a function that is not promoted.
pub struct Unpromoted;

impl Callee for Unpromoted {
    const IS_GENERIC: bool = false;
    const NEEDS_IMPLS: bool = false;
}

impl Code1 for Unpromoted {
    type Run<G: Gate, A0: Term> = Panic<Self>;
}

#[diagnostic::on_unimplemented(
    message = "this calls a function that is not promoted",
    label = "evaluated here"
)]
pub trait IsPromoted<F> {
    type Value: Term;
}

impl Reports for Unpromoted
where
    for<'a> Never: IsPromoted<Self>,
{
    type Value = <Never as IsPromoted<Self>>::Value;
}

/// A Rust type that promoted code does not tell from `Form`.
pub trait Resembles<Form> {}

impl<T: ?Sized> Resembles<Anything> for T {}

macro_rules! resemblances {
    ($([$($generics:tt)*] $form:ty = $($type:ty)|+;)+) => {$(
        resemblances!(@each [$($generics)*] $form, $($type),+);
        resemblances!(@pointers [$($generics)*] $form);
    )+};
    (@each $generics:tt $form:ty, $($type:ty),+) => { $(resemblances!(@one $generics $form, $type);)+ };
    (@one [$($generics:tt)*] $form:ty, $type:ty) => { impl<$($generics)*> Resembles<$form> for $type {} };
    (@pointers [$($own:ident: Resembles<$part:ident>, $again:ident),*] $form:ty) => {
        resemblances!(@each [$($part,)* P: Resembles<$form> + ?Sized] $form, &P, Box<P>, Rc<P>);
    };
}

macro_rules! themselves {
    ($($type:ty)+) => { resemblances! { $([] $type = $type;)+ } };
}
themselves!(bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize Integer Rational);

resemblances! {
    [T: Resembles<F>, F] Option<F> = Option<T>;
    [T: Resembles<F>, F] Vec<F> = Vec<T> | [T];
    [T: Resembles<F>, F, E: Resembles<G>, G] Result<F, G> = Result<T, E>;
}

impl<T: Resembles<F>, F, const N: usize> Resembles<Vec<F>> for [T; N] {}

macro_rules! tuple {
    ($($part:ident $form:ident)+) => {
        resemblances! { [$($part: Resembles<$form>, $form),+] ($($form,)+) = ($($part,)+); }
    };
}
for_each_tuple!(tuple);
