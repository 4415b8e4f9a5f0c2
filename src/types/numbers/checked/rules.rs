//! The rules of arithmetic, with their messages.

use crate::types::kernel::integer::IsNegative;
use crate::types::kernel::logic::{And, False, Not, True};
use crate::types::kernel::results::Results;
use crate::types::kernel::rule::Never;
use crate::types::kernel::structure::{Element, RingOf, Scalar, Structure};
use crate::types::kernel::term::{Thunk, Vanishes};

/// The rule that two operands come from one structure.
#[diagnostic::on_unimplemented(
    message = "cannot mix rings: the left side is in `{Self}`, the right in `{Right}`",
    label = "evaluated here",
    note = "`Lift<R, X>` carries `X` into a larger ring `R`"
)]
pub trait SameRing<Right> {
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
    /// The operand, if the rule holds.
    type Admit<B: Element>: Element;
}

#[diagnostic::do_not_recommend]
impl<R> SameRing<R> for R {
    type Pass<T: Thunk> = T;
    type Admit<B: Element> = B;
}

/// A second impl, which keeps the solver from guessing the right side and then reporting a plain
/// type mismatch.
#[diagnostic::do_not_recommend]
impl<R: Structure> SameRing<Decoy> for R {
    type Pass<T: Thunk> = T;
    type Admit<B: Element> = B;
}

pub enum Decoy {}

/// The rule that elements of two structures can be added. Matrices have their own impl.
#[diagnostic::on_unimplemented(
    message = "cannot mix rings: the left side is in `{Self}`, the right in `{Right}`"
)]
pub trait Addable<Right> {
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
    /// The operand, if the rule holds.
    type Admit<B: Element>: Element;
}

impl<R: SameRing<S>, S> Addable<S> for Scalar<R> {
    type Pass<T: Thunk> = R::Pass<T>;
    type Admit<B: Element> = R::Admit<B>;
}

/// How elements of two structures multiply. Matrices have their own impl.
#[diagnostic::on_unimplemented(
    message = "cannot mix rings: the left side is in `{Self}`, the right in `{Right}`",
    note = "`Scale` multiplies a matrix by a number"
)]
pub trait Multipliable<Right> {
    /// The structure that the product is in.
    type Ring: Structure;
    /// A·B
    type Product<A: Element, B: Element>: Element<Ring = Self::Ring>;
}

impl<R: Structure + SameRing<S>, S> Multipliable<S> for Scalar<R> {
    type Ring = R;
    type Product<A: Element, B: Element> = <R::__Results as Results<R>>::Prod<A, R::Admit<B>>;
}

/// The rule that a difference is a natural number.
pub trait NotNegative {
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
}

// As with shapes, one impl is for the known answer `False`, so that each case has its own message.
const _: () = {
    impl<X> NotNegative for X
    where
        Never: Decided<X>,
    {
        type Pass<T: Thunk> = <Never as Decided<X>>::Pass<T>;
    }

    #[diagnostic::on_unimplemented(
        message = "cannot subtract: the difference is not known to be a natural number",
        label = "evaluated here",
        note = "`SaturatingDiff` needs no bound; or add `where A: CanSubtract<B>`, and no bound on the difference itself"
    )]
    pub trait Decided<X> {
        type Pass<T: Thunk>: Thunk;
    }

    #[diagnostic::do_not_recommend]
    impl<Any> Decided<True> for Any {
        type Pass<T: Thunk> = T;
    }

    #[diagnostic::on_unimplemented(
        message = "cannot subtract: the result would be negative, and natural numbers stop at zero",
        label = "evaluated here",
        note = "use integers (`int!`), or `TryDiff`, which gives `Nothing` here"
    )]
    pub trait StopsAtZero {
        type Stop<T: Thunk>: Thunk;
    }

    impl<Any> Decided<False> for Any
    where
        for<'a> Never: StopsAtZero,
    {
        type Pass<T: Thunk> = <Never as StopsAtZero>::Stop<T>;
    }
};

rule! {
    HasNegatives: "this needs negative numbers, and natural numbers have none", "use integers (`int!`)";
    NonzeroDivisor: "cannot divide by zero", "the `Try…` form gives `Nothing` here";
    HasDivision<R>: "cannot divide with remainder in `{R}`: it is not a Euclidean domain",
        "polynomials divide over a field, such as `Rationals`, but not over `Integers`; `Modulo<N>` needs a prime";
    KnowsUnits<R>: "cannot invert in `{R}`: it has no test for units",
        "the parts of an element must commute, and a polynomial's may have no zero divisors";
    IsAWholeExponent: "an exponent must be a natural number or an integer", "write it as `nat!(2)` or `int!(-2)`";
    HasPowers<R>: "cannot take a power in `{R}`", "a matrix must be square";
    HasReciprocal: "cannot take a negative power: the base has no inverse", "use `ratio!` for 2⁻¹ = 1/2";
}

present! {
    Unit: "cannot invert: this is not a unit of its ring",
    "`TryInverse` gives `Nothing` here; over `Rationals` everything but zero is a unit"
}

pub type IsRing<A> = <RingOf<A> as Structure>::IsRing;
pub type IsEuclidean<A> = <RingOf<A> as Structure>::IsEuclidean;
/// Whether R is ℕ or ℤ.
pub type IsWhole<R> = Vanishes<<R as Structure>::Height>;
/// Whether N can be a position or a count. Among naturals its ring alone decides.
pub type IsNatural<N> = And<IsWhole<RingOf<N>>, Not<And<IsRing<N>, IsNegative<N>>>>;

/// Unwraps an inverse, with the message that suits the structure.
pub trait Inverts<Found> {
    /// The result.
    type Value;
}

impl<R, Found: Unit> Inverts<Found> for Scalar<R> {
    type Value = Found::Value;
}

/// The rule that a structure can tell its units. Matrices have their own impl.
pub trait TestsUnits {
    /// The computation, if the rule holds.
    type Pass<T: Thunk>: Thunk;
}

impl<R: Structure<DecidesUnits: KnowsUnits<R>>> TestsUnits for Scalar<R> {
    type Pass<T: Thunk> = <R::DecidesUnits as KnowsUnits<R>>::Pass<T>;
}
