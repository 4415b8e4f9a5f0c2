//! Solving a puzzle.

use super::cube::{AnyCube, CubesIn};
use crate::types::kernel::term::{Term, Thunk};
use crate::types::puzzle::insanity::{AllTowers, Classes, CountTowers, InOrder, Listed};
use frunk_core::hlist::{HCons, HNil};

/// A list of cubes of one palette.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of cubes",
    note = "write one with `list![…]`"
)]
pub trait Puzzle: Term {
    /// The computation, once every cube has been checked.
    #[doc(hidden)]
    type Pass<T: Thunk>: Thunk;
}

impl Puzzle for HNil {
    type Pass<T: Thunk> = T;
}

impl<C: AnyCube, Rest: CubesIn<C::Palette>> Puzzle for HCons<C, Rest> {
    type Pass<T: Thunk> = C::Pass<Rest::Pass<T>>;
}

operation! {
    /// Every solution of a list of cubes, in ascending order: each is the same cubes, turned.
    /// All 24 orientations of a cube count, even where two look alike.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{B, Cube, G, R, SolutionClasses, Solutions, W};
    /// type Cubes = list![
    ///     Cube<B, G, W, G, B, R>, Cube<W, G, B, W, R, R>,
    ///     Cube<G, W, R, B, R, R>, Cube<B, R, G, G, W, W>,
    /// ];
    /// assert_type_eq!(Length<Solutions<Cubes>>, nat!(8));
    /// assert_eq!(show::<SolutionClasses<Cubes>>(), "[[GWBBRG, RBGRWW, RRWGBR, WGRWGB]]");
    /// ```
    pub type Solutions<Cubes: Puzzle> as CanSolvePuzzle -> Any where Cubes => Puzzle { AllTowers<Cubes> }

    /// One solution from each class of 8, in ascending order. Turning the tower and flipping
    /// every cube give the rest.
    pub type SolutionClasses<Cubes: Puzzle> as CanClassify -> Any where Cubes => Puzzle { InOrder<Classes<Listed, Cubes>> }

    /// How many [`Solutions`] there are. It builds no list, so the count may be any size.
    pub type SolutionCount<Cubes: Puzzle> as CanCountSolutions -> Nat where Cubes => Puzzle { CountTowers<Cubes> }
}
