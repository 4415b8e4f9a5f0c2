//! Unary numerals, and the recursions that define their arithmetic.

use super::logic::{AsOrdering, Equal, Greater, Less, Ordering};
use super::structure::Element;
use super::term::Select;
use super::whole::Peanos;
use core::marker::PhantomData;

/// The Peano number 0.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Zero;

/// The Peano number `N` + 1.
pub struct Succ<N>(PhantomData<N>);

/// The recursions that define the arithmetic.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a Peano number",
    note = "a Peano number is `Zero`, or `Succ` of a Peano number"
)]
pub trait Unary: Element<Ring = Peanos> {
    /// self − 1, or 0
    type Pred: Unary;
    /// self + B
    type Add<B: Unary>: Unary;
    /// A − self, or 0
    type TakenFrom<A: Unary>: Unary;
    /// self · B
    type Mul<B: Unary>: Unary;
    /// How self compares with B.
    type Cmp<B: Unary>: Ordering;
}

impl Unary for Zero {
    type Pred = Zero;
    /// 0 + b = b
    type Add<B: Unary> = B;
    /// a − 0 = a
    type TakenFrom<A: Unary> = A;
    /// 0·b = 0
    type Mul<B: Unary> = Zero;
    /// 0 = 0, and 0 < b + 1
    type Cmp<B: Unary> = AsOrdering<Select<B, Less, Equal>>;
}

impl<N: Unary> Unary for Succ<N> {
    type Pred = N;
    /// (n + 1) + b = (n + b) + 1
    type Add<B: Unary> = Succ<N::Add<B>>;
    /// a − (n + 1) = (a − 1) − n
    type TakenFrom<A: Unary> = N::TakenFrom<A::Pred>;
    /// (n + 1)·b = b + n·b
    type Mul<B: Unary> = B::Add<N::Mul<B>>;
    /// n + 1 > 0, and n + 1 compares with b + 1 as n does with b
    type Cmp<B: Unary> = AsOrdering<Select<B, N::Cmp<B::Pred>, Greater>>;
}

zero_sized!(Succ<N>);
