//! Instant Insanity. `values::solutions` is the textbook search; this one splits it in two.
//!
//! What a cube shows at the front and back is independent of what it shows at the right and
//! left, except that the two use different axes. So:
//!
//! ```text
//! 1. halves:   choose a face of each cube, so that the chosen faces differ and so do their
//!              opposites. That is 6 choices a cube, not 24. The choices form a tree.
//! 2. classes:  walk two copies of the tree together, one for the front and one for the right.
//!              Each of a cube's 24 orientations names a branch in both.
//! 3. all:      apply the 8 symmetries of the tower to each class, and sort.
//! ```
//!
//! A subtree depends only on the two sets of colours used so far. The compiler caches
//! projections, so it builds each subtree once however many paths lead to it.

use super::cube::{
    AnyCube, Back, Cube, CubesIn, CubesOf, Down, Front, Left, Right, Symmetries, Turns, Twists, Up,
};
use super::digit::{D0, D1, D2, D3, D4, D5, D8};
use super::digits::{High, Low, NatAdd, NatMul, Previous, Push};
use super::logic::{And, Or, True};
use super::order::ListOf;
use super::sequence::{At, Each, Flatten, Join, Prepend};
use super::sort::Sorted;
use super::term::{IsEmpty, Magnitude, Select, Tail, Term, Thunk, Truth, Vanishes};
use crate::list;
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
    /// # use tyalg::prelude::*;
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
    pub type SolutionClasses<Cubes: Puzzle> as CanClassify -> Any where Cubes => Puzzle { InOrder<Classes<Cubes>> }

    /// How many [`Solutions`] there are. It builds no list, so the count may be any size.
    pub type SolutionCount<Cubes: Puzzle> as CanCountSolutions -> Nat where Cubes => Puzzle { CountTowers<Cubes> }
}

// A set of colours is a numeral, with a 1 at the position of each.
type Has<Set, Colour> = Truth<DigitAt<Set, Magnitude<Colour>>>;
type With<Set, Colour> = SetDigit<Set, Magnitude<Colour>>;

/// A tree is a cube of subtrees, one for each face; or `Dead` if no path gets to the end.
type Dead = HNil;
type Branch<Tree, Face> = At<Tree, Face>;
/// The cube whose faces are their own positions.
type Positions = Cube<D0, D1, D2, D3, D4, D5>;

type InOrder<Towers> = Sorted<ListOf<CubesOf<()>>, Towers>;

define! {
    type DigitAt<Set, N> as DigitAtCall =
        if N { DigitAt<High<Magnitude<Set>>, Previous<N>> } else { Low<Magnitude<Set>> }

    type SetDigit<Set, N> as SetDigitCall =
        if N {
            Push<Magnitude<SetDigit<High<Magnitude<Set>>, Previous<N>>>, Low<Magnitude<Set>>>
        } else {
            Push<High<Magnitude<Set>>, D1>
        }

    // 1. Halves

    /// The tree of ways to go on, when the two sides show the colours `Near` and `Far`.
    type Halves<Cubes, Near, Far> as HalvesCall = match Cubes {
        [] => True,
        [C, ..Rest] => Prune<Cube<
            Choose<Rest, Near, Far, Up<C>, Down<C>>,
            Choose<Rest, Near, Far, Front<C>, Back<C>>,
            Choose<Rest, Near, Far, Right<C>, Left<C>>,
            Choose<Rest, Near, Far, Back<C>, Front<C>>,
            Choose<Rest, Near, Far, Left<C>, Right<C>>,
            Choose<Rest, Near, Far, Down<C>, Up<C>>,
        >>,
    }

    type Choose<Rest, Near, Far, X, Y> as ChooseCall =
        if Or<Has<Near, X>, Has<Far, Y>> { Dead } else { Halves<Rest, With<Near, X>, With<Far, Y>> }

    type Prune<Tree> as PruneCall = { Select<AnyLive<Tree>, Tree, Dead> }

    type AnyLive<Trees> as AnyLiveCall =
        match Trees { [] => Dead, [H, ..T] => Select<H, True, AnyLive<T>> }

    /// The first cube takes only its twists, which bring up, front or right to those sides.
    type Root<Cubes> as RootCall = match Cubes {
        [] => True,
        [C, ..Rest] => list![
            Choose<Rest, D0, D0, Up<C>, Down<C>>,
            Choose<Rest, D0, D0, Front<C>, Back<C>>,
            Choose<Rest, D0, D0, Right<C>, Left<C>>,
        ],
    }

    // 2. Classes

    /// The unused argument keeps the compiler from unrolling all 24 when it checks this file.
    type AllWays<Unused> as AllWaysCall = { Turns<Positions> }

    type Classes<Cubes> as ClassesCall = match Cubes {
        [] => list![HNil],
        [C, ..Rest] => Place<Twists<Positions>, C, Rest, Root<Cubes>, Root<Cubes>>,
    }

    type Towers<Cubes, Fronts, Rights> as TowersCall = match Cubes {
        [] => list![HNil],
        [C, ..Rest] => Place<AllWays<Rest>, C, Rest, Fronts, Rights>,
    }

    /// The towers that begin with the cube `C` in one of the `Ways`.
    type Place<Ways, C, Rest, Fronts, Rights> as PlaceCall = match Ways {
        [] => HNil,
        [Way, ..Others] => Join<
            PlaceOne<Way, C, Rest, Branch<Fronts, Front<Way>>, Branch<Rights, Right<Way>>>,
            Place<Others, C, Rest, Fronts, Rights>,
        >,
    }

    type PlaceOne<Way, C, Rest, Fronts, Rights> as PlaceOneCall =
        if And<Truth<Fronts>, Truth<Rights>> {
            Each<Prepend<Turned<C, Way>>, Towers<Rest, Fronts, Rights>>
        } else {
            HNil
        }

    type Turned<C, Way> as TurnedCall = {
        Cube<At<C, Up<Way>>, At<C, Front<Way>>, At<C, Right<Way>>, At<C, Back<Way>>, At<C, Left<Way>>, At<C, Down<Way>>>
    }

    // 3. All

    type AllTowers<Cubes> as AllTowersCall =
        if Cubes { InOrder<Flatten<Each<Orbit, Classes<Cubes>>>> } else { list![HNil] }

    // The walk of step 2 again, adding where that one joins.

    type CountTowers<Cubes> as CountTowersCall = match Cubes {
        [] => D1,
        [C, ..Rest] => NatMul<D8, CountWays<Twists<Positions>, Rest, Root<Cubes>, Root<Cubes>>>,
    }

    type CountWays<Ways, Rest, Fronts, Rights> as CountWaysCall = match Ways {
        [] => D0,
        [Way, ..Others] => NatAdd<
            CountOne<Rest, Branch<Fronts, Front<Way>>, Branch<Rights, Right<Way>>>,
            CountWays<Others, Rest, Fronts, Rights>,
        >,
    }

    type CountOne<Cubes, Fronts, Rights> as CountOneCall =
        if Or<IsEmpty<Cubes>, Or<Vanishes<Fronts>, Vanishes<Rights>>> {
            Select<And<Truth<Fronts>, Truth<Rights>>, D1, D0>
        } else {
            CountWays<AllWays<Cubes>, Tail<Cubes>, Fronts, Rights>
        }
}

action! {
    /// A tower's 8 images.
    Orbit = |Tower| Each<TurnTower<Tower>, Symmetries<Positions>>;
    TurnTower<Tower: Term> = |Way| Each<TurnCube<Way>, Tower>;
    TurnCube<Way: Term> = |C| Turned<C, Way>;
}
