//! Cubes with coloured faces, and the ways to turn them.

use crate::list;
use crate::types::kernel::logic::{And, Not, Tied, True};
use crate::types::kernel::notation::Action;
use crate::types::kernel::numeral::school::{Low, NatCmp, Push};
use crate::types::kernel::numeral::tables::D1;
use crate::types::kernel::order::Order;
use crate::types::kernel::order::{ListOf, Own};
use crate::types::kernel::spell::Spell;
use crate::types::kernel::store::plain::{Plain, Rebuilt};
use crate::types::kernel::term::{Head, Magnitude, SecondPart, Tail, Term, ThirdPart, Truth};
use crate::types::list::items::{Each, Flatten};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// A cube's faces: up, front, right, back, left, down.
pub struct Cube<U, F, R, B, L, D>(PhantomData<(U, F, R, B, L, D)>);

// A cube has the views of the list of its faces. Its digits are a 1 and then their positions in
// the palette, so cubes sort as numbers.
term!([U: Term, F: Term, R: Term, B: Term, L: Term, D: Term] Cube<U, F, R, B, L, D>,
    Head = U, Tail = list![F, R, B, L, D], Digits = Append<Append<Append<Append<Append<Append<D1, U>, F>, R>, B>, L>, D>, Order = ListOf<Own>,
    Plain = Rebuilt<list![Plain<list![U, F, R, B, L, D], Most>], AsCube<Plain<list![U, F, R, B, L, D], Most>>>);

zero_sized!(shown Cube<U, F, R, B, L, D>);

type Append<N, Face> = Push<N, Low<Magnitude<Face>>>;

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

/// Any term, as a cube: its first six parts. The compiler caches this for each cube.
pub trait Unfold {
    type Cube: Faces;
}

type FromFourth<C> = Tail<Tail<Tail<C>>>;

impl<C: Term> Unfold for C {
    type Cube = Cube<
        C::Head,
        SecondPart<C>,
        ThirdPart<C>,
        Head<FromFourth<C>>,
        SecondPart<FromFourth<C>>,
        ThirdPart<FromFourth<C>>,
    >;
}

/// The cube of a term's first six parts.
pub type AsCube<C> = <C as Unfold>::Cube;
pub type Up<C> = <AsCube<C> as Faces>::Up;
pub type Front<C> = <AsCube<C> as Faces>::Front;
pub type Right<C> = <AsCube<C> as Faces>::Right;
pub type Back<C> = <AsCube<C> as Faces>::Back;
pub type Left<C> = <AsCube<C> as Faces>::Left;
pub type Down<C> = <AsCube<C> as Faces>::Down;
pub type Rotated<C> = <C as Faces>::Rot;
pub type Twisted<C> = <C as Faces>::Twist;

/// Cubes in the dictionary order of their faces.
pub struct CubesOf<Palette>(PhantomData<Palette>);

impl<P> Order for CubesOf<P> {
    type Cmp<A: Term, B: Term> = NatCmp<A, B>;
    type IsOrdered = True;
}

define! {
    type Rots<C: Faces, Rest> as RotsCall =
        { HCons<C, HCons<C::Rot, HCons<Rotated<C::Rot>, HCons<Rotated<Rotated<C::Rot>>, Rest>>>> }

    /// The 3 orientations that each stand the cube on a different axis.
    type Twists<C: Faces> as TwistsCall = { list![C, C::Twist, Twisted<C::Twist>] }

    /// Whether two cubes differ on each side.
    pub type Apart<A, B> as ApartCall = {
        And<
            And<Differ<Front<A>, Front<B>>, Differ<Right<A>, Right<B>>>,
            And<Differ<Back<A>, Back<B>>, Differ<Left<A>, Left<B>>>,
        >
    }

    /// Whether a cube is apart from each of a tower.
    pub type Fits<C, Tower> as FitsCall =
        match Tower { [] => True, [H, ..T] => And<Truth<Apart<C, H>>, Truth<Fits<C, T>>> }
}

action! {
    /// The 8 orientations that keep the vertical axis vertical.
    TakeSymmetries = |C| Rots<AsCube<C>, Rots<<AsCube<C> as Faces>::Flip, HNil>>;
}

/// The 8 orientations that keep the vertical axis vertical.
pub type Symmetries<C> = <TakeSymmetries as Action>::On<C>;
type Differ<A, B> = Not<Tied<NatCmp<A, B>>>;
/// All 24 orientations.
pub type Turns<C> = Flatten<Each<TakeSymmetries, Twists<AsCube<C>>>>;

spell! {
    [U: Spell, F: Spell, R: Spell, B: Spell, L: Spell, D: Spell] Cube<U, F, R, B, L, D> => U | F | R | B | L | D;
}
