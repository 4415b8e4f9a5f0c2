//! The kind of cubes, and turning and comparing them.

use super::colour::Colour;
use crate::types::kernel::order::{Comparable, Is};
use crate::types::kernel::term::{Term, Thunk};
use crate::types::puzzle::cube::{
    Apart, AsCube, Cube, CubesOf, Faces, Fits, Rotated, Turns, Twisted,
};
use crate::{list, values};
use frunk_core::hlist::{HCons, HNil};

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
    type Pass<T: Thunk> = U::Painted<F::Painted<R::Painted<B::Painted<L::Painted<D::Painted<T>>>>>>;
}

impl<U, F, R, B, L, D> Comparable for Cube<U, F, R, B, L, D>
where
    Self: AnyCube,
{
    type Kind = Is<CubesOf<<Self as AnyCube>::Palette>>;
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

operation! {
    /// A quarter turn about the vertical axis: `u f r b l d` becomes `u r b l f d`.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{B, Cube, G, R, Rot, W};
    /// assert_type_eq!(Rot<Cube<B, G, W, G, B, R>>, Cube<B, W, G, B, G, R>);
    /// ```
    pub type Rot<C: AnyCube> as CanRot -> Any where C => AnyCube { Rotated<AsCube<C>> }

    /// A third of a turn about a corner: `u f r b l d` becomes `f r u l d b`.
    pub type Twist<C: AnyCube> as CanTwist -> Any where C => AnyCube { Twisted<AsCube<C>> }

    /// A half turn that exchanges up with down: `u f r b l d` becomes `d l b r f u`.
    pub type Flip<C: AnyCube> as CanFlip -> Any where C => AnyCube { <AsCube<C> as Faces>::Flip }

    /// All 24 orientations, even where two look alike: 3 twists, 2 flips and 4 rots.
    pub type Orientations<C: AnyCube> as CanOrient -> Any where C => AnyCube { Turns<C> }

    /// Whether the two cubes differ on each of the four sides.
    pub type Compatible<A: AnyCube, B: Term> as CanMatch -> Bool
    where list![B] => CubesIn<A::Palette> { Apart<A, B> }

    /// Whether `C` is compatible with every cube of the list `Tower`.
    pub type Allowed<C: AnyCube, Tower: Term> as CanAllow -> Bool
    where Tower => CubesIn<C::Palette> { Fits<C, Tower> }
}

reify! {
    [P: values::Palette, U: Colour<Palette = P>, F: Colour<Palette = P>, R: Colour<Palette = P>,
     B: Colour<Palette = P>, L: Colour<Palette = P>, D: Colour<Palette = P>]
    Cube<U, F, R, B, L, D> => values::Cube<P> =
        values::Cube([U::COLOUR, F::COLOUR, R::COLOUR, B::COLOUR, L::COLOUR, D::COLOUR]), where [Self: AnyCube];
}
