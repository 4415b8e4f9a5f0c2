//! Cubes with coloured faces, and the ways to turn them.

use super::colour::Colour;
use super::digit::D1;
use super::digits::{Low, NatCmp, Push};
use super::logic::{And, Not, Tied, True};
use super::order::{Comparable, Is, Order};
use super::sequence::{Each, Flatten};
use super::term::{Magnitude, Term, Thunk, Truth};
use crate::list;
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// A cube's faces: up, front, right, back, left, down.
pub struct Cube<U, F, R, B, L, D>(PhantomData<(U, F, R, B, L, D)>);

// A cube has the views of the list of its faces. Its digits are a 1 and then their positions in
// the palette, so cubes sort as numbers.
term!([U: Term, F: Term, R: Term, B: Term, L: Term, D: Term] Cube<U, F, R, B, L, D>,
    Head = U, Tail = list![F, R, B, L, D], Digits = Then<Then<Then<Then<Then<Then<D1, U>, F>, R>, B>, L>, D>, Faces = Self);

type Then<N, Face> = Push<N, Low<Magnitude<Face>>>;

/// The faces of a cube, and the three moves.
pub trait Faces: Term {
    type Up: Term;
    type Front: Term;
    type Right: Term;
    type Back: Term;
    type Left: Term;
    type Down: Term;
    type Rot: Faces;
    type Twist: Faces;
    type Flip: Faces;
}

impl<U: Term, F: Term, R: Term, B: Term, L: Term, D: Term> Faces for Cube<U, F, R, B, L, D> {
    type Up = U;
    type Front = F;
    type Right = R;
    type Back = B;
    type Left = L;
    type Down = D;
    type Rot = Cube<U, R, B, L, F, D>;
    type Twist = Cube<F, R, U, L, D, B>;
    type Flip = Cube<D, L, B, R, F, U>;
}

/// What anything but a cube is, as a cube.
pub type Blank = Cube<HNil, HNil, HNil, HNil, HNil, HNil>;

pub type AsCube<C> = <C as Term>::Faces;
pub type Up<C> = <AsCube<C> as Faces>::Up;
pub type Front<C> = <AsCube<C> as Faces>::Front;
pub type Right<C> = <AsCube<C> as Faces>::Right;
pub type Back<C> = <AsCube<C> as Faces>::Back;
pub type Left<C> = <AsCube<C> as Faces>::Left;
pub type Down<C> = <AsCube<C> as Faces>::Down;
pub type Rotated<C> = <C as Faces>::Rot;
pub type Twisted<C> = <C as Faces>::Twist;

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
    type Rots<C: Faces, Rest> as RotsCall =
        { HCons<C, HCons<C::Rot, HCons<Rotated<C::Rot>, HCons<Rotated<Rotated<C::Rot>>, Rest>>>> }

    /// The 3 orientations that each stand the cube on a different axis.
    type Twists<C: Faces> as TwistsCall = { list![C, C::Twist, Twisted<C::Twist>] }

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
    /// The 8 orientations that keep the vertical axis vertical.
    TakeSymmetries = |C| Rots<C::Faces, Rots<<C::Faces as Faces>::Flip, HNil>>;
}

type Differ<A, B> = Not<Tied<NatCmp<A, B>>>;
type Turns<C> = Flatten<Each<TakeSymmetries, Twists<AsCube<C>>>>;

operation! {
    /// A quarter turn about the vertical axis: `u f r b l d` becomes `u r b l f d`.
    ///
    /// ```
    /// # use tyalg::prelude::*;
    /// assert_type_eq!(Rot<Cube<B, G, W, G, B, R>>, Cube<B, W, G, B, G, R>);
    /// ```
    pub type Rot<C: AnyCube> as CanRot -> Any where C => AnyCube { Rotated<C::Faces> }

    /// A third of a turn about a corner: `u f r b l d` becomes `f r u l d b`.
    pub type Twist<C: AnyCube> as CanTwist -> Any where C => AnyCube { Twisted<C::Faces> }

    /// A half turn that exchanges up with down: `u f r b l d` becomes `d l b r f u`.
    pub type Flip<C: AnyCube> as CanFlip -> Any where C => AnyCube { <C::Faces as Faces>::Flip }

    /// All 24 orientations, even where two look alike: 3 twists, 2 flips and 4 rots.
    pub type Orientations<C: AnyCube> as CanOrient -> Any where C => AnyCube { Turns<C> }

    /// Whether the two cubes differ on each of the four sides.
    pub type Compatible<A: AnyCube, B: Term> as CanMatch -> Bool
    where list![B] => CubesIn<A::Palette> { Apart<A, B> }

    /// Whether `C` is compatible with every cube of the list `Tower`.
    pub type Allowed<C: AnyCube, Tower: Term> as CanAllow -> Bool
    where Tower => CubesIn<C::Palette> { Fits<C, Tower> }
}
