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
    Back, Cube, CubesOf, Down, Faces, Front, Left, Right, Rotated, TakeSymmetries, Twisted, Up,
};
use crate::list;
use crate::types::kernel::logic::{And, True};
use crate::types::kernel::numeral::school::{High, Low, NatAdd, NatMul, Previous, Push};
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D8, Digit};
use crate::types::kernel::order::ListOf;
use crate::types::kernel::term::{Head, Select, Tail, Term, Truth};
use crate::types::list::items::{At, Columns, Count, Each, Flatten, Join};
use crate::types::list::sort::Sorted;
use frunk_core::hlist::{HCons, HNil};

/// A tree is a cube of subtrees, one for each face; or `Dead` if no path gets to the end.
type Dead = HNil;
type Branch<Tree, Face> = At<Tree, Face>;
/// The cube whose faces are their own positions.
type Positions = Cube<D0, D1, D2, D3, D4, D5>;

/// A quarter turn that keeps the front in front.
type Roll<C> = Twisted<Twisted<Rotated<Twisted<C>>>>;

pub type InOrder<Towers> = Sorted<ListOf<CubesOf<()>>, Towers>;

/// The tree of ways to go on, if the two sides can show X and Y.
type Choose<Rest, Near, Far, X, Y> = Halves<Rest, With<Near, X>, With<Far, Y>>;

define! {
    /// A set of colours is a numeral, with a 1 at the position of each. It is 0 after a clash.
    type With<Set, Colour> as WithCall =
        if Colour::Digits {
            Carry<With<High<Set::Digits>, Previous<Colour>>, Low<Set::Digits>>
        } else {
            Select<Low<Set::Digits>, D0, Push<High<Set::Digits>, D1>>
        }

    type Carry<Set, D: Digit> as CarryCall = { Select<Set, Push<Set::Digits, D>, D0> }

    // 1. Halves

    /// The tree of ways to go on, when the two sides show the colours `Near` and `Far`.
    type Halves<Cubes, Near, Far> as HalvesCall =
        if And<Truth<Near>, Truth<Far>> { Fork<Cubes, Near, Far> } else { Dead }

    type Fork<Cubes, Near, Far> as ForkCall = match Cubes {
        [] => True,
        [C, ..Rest] => Prune<
            Choose<Rest, Near, Far, Up<C>, Down<C>>,
            Choose<Rest, Near, Far, Front<C>, Back<C>>,
            Choose<Rest, Near, Far, Right<C>, Left<C>>,
            Choose<Rest, Near, Far, Back<C>, Front<C>>,
            Choose<Rest, Near, Far, Left<C>, Right<C>>,
            Choose<Rest, Near, Far, Down<C>, Up<C>>,
        >,
    }

    type Prune<U, F, R, B, L, D> as PruneCall = {
        Select<And<And<And<U::IsZero, F::IsZero>, And<R::IsZero, B::IsZero>>, And<L::IsZero, D::IsZero>>, Dead, Cube<U, F, R, B, L, D>>
    }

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

    pub type Classes<T: Tally, Cubes> as ClassesCall = match Cubes {
        [] => T::One,
        [C, ..Rest] => Three<
            T,
            Place<T, Positions, Cubes, Root<Cubes>, Root<Cubes>>,
            Place<T, Twisted<Positions>, Cubes, Root<Cubes>, Root<Cubes>>,
            Place<T, Twisted<Twisted<Positions>>, Cubes, Root<Cubes>, Root<Cubes>>,
        >,
    }

    /// The 24 orientations are 3 axes, 2 ends of the axis at the front, and 4 rolls about it.
    type Towers<T: Tally, Cubes, Fronts, Rights> as TowersCall =
        if Cubes {
            Three<
                T,
                Ends<T, Positions, Cubes, Fronts, Rights>,
                Ends<T, Twisted<Positions>, Cubes, Fronts, Rights>,
                Ends<T, Twisted<Twisted<Positions>>, Cubes, Fronts, Rights>,
            >
        } else {
            T::One
        }

    type Ends<T: Tally, Way: Faces, Cubes, Fronts, Rights> as EndsCall =
        { T::Both<Rolls<T, Way, Cubes, Fronts, Rights>, Rolls<T, Rotated<Rotated<Way>>, Cubes, Fronts, Rights>> }

    type Rolls<T: Tally, Way: Faces, Cubes, Fronts, Rights> as RollsCall =
        if Branch<Fronts, Way::Front> {
            T::Both<
                T::Both<Place<T, Way, Cubes, Fronts, Rights>, Place<T, Roll<Way>, Cubes, Fronts, Rights>>,
                T::Both<Place<T, Roll<Roll<Way>>, Cubes, Fronts, Rights>, Place<T, Roll<Roll<Roll<Way>>>, Cubes, Fronts, Rights>>,
            >
        } else {
            T::None
        }

    /// The towers that begin with the first cube turned that `Way`.
    type Place<T: Tally, Way: Faces, Cubes, Fronts, Rights> as PlaceCall =
        if And<Truth<Branch<Fronts, Way::Front>>, Truth<Branch<Rights, Way::Right>>> {
            T::Under<Head<Cubes>, Way, Towers<T, Tail<Cubes>, Branch<Fronts, Way::Front>, Branch<Rights, Way::Right>>>
        } else {
            T::None
        }

    type Turned<C, Way> as TurnedCall = {
        Cube<At<C, Up<Way>>, At<C, Front<Way>>, At<C, Right<Way>>, At<C, Back<Way>>, At<C, Left<Way>>, At<C, Down<Way>>>
    }

    // 3. All

    type Transposed<Rows> as TransposedCall = { Columns<Rows, Count<Head<Rows>>> }

    pub type AllTowers<Cubes> as AllTowersCall =
        if Cubes { InOrder<Flatten<Each<Orbit, Classes<Listed, Cubes>>>> } else { list![HNil] }

    pub type CountTowers<Cubes> as CountTowersCall = if Cubes { NatMul<D8, Classes<Counted, Cubes>> } else { D1 }
}

/// What the walk of step 2 makes of the towers that it finds.
pub trait Tally {
    /// No tower.
    type None: Term;
    /// The empty tower.
    type One: Term;
    /// The towers of A and those of B.
    type Both<A: Term, B: Term>: Term;
    /// The towers, each with the cube C turned that `Way` before it.
    type Under<C: Term, Way: Term, Towers: Term>: Term;
}

type Three<T, A, B, C> = <T as Tally>::Both<A, <T as Tally>::Both<B, C>>;

pub struct Listed;

impl Tally for Listed {
    type None = HNil;
    type One = list![HNil];
    type Both<A: Term, B: Term> = Join<A, B>;
    type Under<C: Term, Way: Term, Towers: Term> = Each<Stacking<C, Way>, Towers>;
}

pub struct Counted;

impl Tally for Counted {
    type None = D0;
    type One = D1;
    type Both<A: Term, B: Term> = NatAdd<A, B>;
    type Under<C: Term, Way: Term, Towers: Term> = Towers;
}

action! {
    Stacking<C: Term, Way: Term> = |Tower| HCons<Turned<C, Way>, Tower>;
    /// A tower's 8 images.
    Orbit = |Tower| Transposed<Each<TakeSymmetries, Tower>>;
}
