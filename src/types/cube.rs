//! Cubes with coloured faces, and the ways to turn them.

use super::colour::Colour;
use super::digit::D1;
use super::digits::{Low, NatCmp, Push};
use super::logic::{And, Not, Tied, True};
use super::order::{Comparable, Is, Order};
use super::sequence::{Each, Flatten, Join};
use super::term::{Head, Magnitude, Second, Tail, Term, Third, Thunk, Truth};
use crate::list;
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// A cube's faces: up, front, right, back, left, down.
pub struct Cube<U, F, R, B, L, D>(PhantomData<(U, F, R, B, L, D)>);

// A cube has the views of the list of its faces. Its digits are a 1 and then their positions in
// the palette, so cubes sort as numbers.
term!([U: Term, F: Term, R: Term, B: Term, L: Term, D: Term] Cube<U, F, R, B, L, D>,
    Head = U, Tail = list![F, R, B, L, D], Digits = Then<Then<Then<Then<Then<Then<D1, U>, F>, R>, B>, L>, D>);

type Then<N, Face> = Push<N, Low<Magnitude<Face>>>;

pub type Up<C> = Head<C>;
pub type Front<C> = Second<C>;
pub type Right<C> = Third<C>;
pub type Back<C> = Third<Tail<C>>;
pub type Left<C> = Third<Tail<Tail<C>>>;
pub type Down<C> = Third<Tail<Tail<Tail<C>>>>;

/// The rule that colours come from one palette.
#[diagnostic::on_unimplemented(
    message = "cannot mix the palettes `{Self}` and `{Other}`",
    note = "declare all the colours of a puzzle in one `palette!`"
)]
pub trait SamePalette<Other> {}

#[diagnostic::do_not_recommend]
impl<P> SamePalette<P> for P {}

/// The kind of cubes whose faces are colours of one palette.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a cube",
    note = "write one as `Cube<B, G, W, G, B, R>`: up, front, right, back, left, down"
)]
pub trait AnyCube: Term {
    /// The palette of its faces.
    type Palette;
    /// The computation, once every face is known to be a colour.
    #[doc(hidden)]
    type Pass<T: Thunk>: Thunk;
}

impl<U: Colour, F: Colour, R: Colour, B: Colour, L: Colour, D: Colour> AnyCube
    for Cube<U, F, R, B, L, D>
where
    U::Palette: SamePalette<F::Palette> + SamePalette<R::Palette> + SamePalette<B::Palette>,
    U::Palette: SamePalette<L::Palette> + SamePalette<D::Palette>,
{
    type Palette = U::Palette;
    type Pass<T: Thunk> = U::Await<F::Await<R::Await<B::Await<L::Await<D::Await<T>>>>>>;
}

impl<U, F, R, B, L, D> Comparable for Cube<U, F, R, B, L, D>
where
    Self: AnyCube,
{
    type Kind = Is<CubesOf<<Self as AnyCube>::Palette>>;
}

/// Cubes in the dictionary order of their faces.
pub struct CubesOf<Palette>(PhantomData<Palette>);

impl<P> Order for CubesOf<P> {
    type Cmp<A: Term, B: Term> = NatCmp<A, B>;
    type IsOrdered = True;
}

/// A list of cubes of the palette `P`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of cubes",
    note = "write one with `list![…]`"
)]
pub trait CubesIn<P>: Term {
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
}

impl<P> CubesIn<P> for HNil {
    type Pass<T: Thunk> = T;
}

impl<P, C: AnyCube<Palette: SamePalette<P>>, Rest: CubesIn<P>> CubesIn<P> for HCons<C, Rest> {
    type Pass<T: Thunk> = C::Pass<Rest::Pass<T>>;
}

define! {
    pub type Rotated<C> as RotCall = { Cube<Up<C>, Right<C>, Back<C>, Left<C>, Front<C>, Down<C>> }
    pub type Twisted<C> as TwistCall = { Cube<Front<C>, Right<C>, Up<C>, Left<C>, Down<C>, Back<C>> }
    type Flipped<C> as FlipCall = { Cube<Down<C>, Left<C>, Back<C>, Right<C>, Front<C>, Up<C>> }

    type Rots<C> as RotsCall = { list![C, Rotated<C>, Rotated<Rotated<C>>, Rotated<Rotated<Rotated<C>>>] }
    /// The 3 orientations that each stand the cube on a different axis.
    type Twists<C> as TwistsCall = { list![C, Twisted<C>, Twisted<Twisted<C>>] }
    /// The 8 orientations that keep the vertical axis vertical.
    pub type Symmetries<C> as SymmetriesCall = { Join<Rots<C>, Rots<Flipped<C>>> }

    type Apart<A, B> as ApartCall = {
        And<
            And<Differ<Front<A>, Front<B>>, Differ<Right<A>, Right<B>>>,
            And<Differ<Back<A>, Back<B>>, Differ<Left<A>, Left<B>>>,
        >
    }

    type Fits<C, Tower> as FitsCall =
        match Tower { [] => True, [H, ..T] => And<Truth<Apart<C, H>>, Truth<Fits<C, T>>> }
}

action! {
    TakeSymmetries = |C| Symmetries<C>;
}

type Differ<A, B> = Not<Tied<NatCmp<A, B>>>;
type Turns<C> = Flatten<Each<TakeSymmetries, Twists<C>>>;

operation! {
    /// A quarter turn about the vertical axis: `u f r b l d` becomes `u r b l f d`.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Rot<Cube<B, G, W, G, B, R>>, Cube<B, W, G, B, G, R>);
    /// ```
    pub type Rot<C: AnyCube> as CanRot -> Any where C => AnyCube { Rotated<C> }

    /// A third of a turn about a corner: `u f r b l d` becomes `f r u l d b`.
    pub type Twist<C: AnyCube> as CanTwist -> Any where C => AnyCube { Twisted<C> }

    /// A half turn that exchanges up with down: `u f r b l d` becomes `d l b r f u`.
    pub type Flip<C: AnyCube> as CanFlip -> Any where C => AnyCube { Flipped<C> }

    /// All 24 orientations, even where two look alike: 3 twists, 2 flips and 4 rots.
    pub type Orientations<C: AnyCube> as CanOrient -> Any where C => AnyCube { Turns<C> }

    /// Whether the two cubes differ on each of the four sides.
    pub type Compatible<A: AnyCube, B: Term> as CanMatch -> Bool
    where list![B] => CubesIn<A::Palette> { Apart<A, B> }

    /// Whether `C` is compatible with every cube of the list `Tower`.
    pub type Allowed<C: AnyCube, Tower: Term> as CanAllow -> Bool
    where Tower => CubesIn<C::Palette> { Fits<C, Tower> }
}
