//! The library's operations as functions that [`Map`](super::Map) and its relatives accept.
//! An alias such as `Sum` cannot be passed without its arguments; `func::Sum` can.
#![expect(unused_parens, reason = "`function!` writes one argument as it does several")]

use super::AnyCube;
use super::bounds::{
    CanAdd, CanAllow, CanCompare, CanEquate, CanGcd, CanMatch, CanMultiply, CanNegate, CanPow,
    CanQuot, CanRem, CanSubtract, HasMax, HasMin,
};
use super::{Bool, Element, List};
use crate::function;

function! {
    /// x ↦ x
    pub Identity<X> = X;
    /// [`Not`](super::Not) as a function.
    pub Not<A: Bool> = super::Not<A>;
    /// [`And`](super::And) as a function.
    pub And<A: Bool, B: Bool> = super::And<A, B>;
    /// [`Or`](super::Or) as a function.
    pub Or<A: Bool, B: Bool> = super::Or<A, B>;
    /// [`IsEqual`](super::IsEqual) as a function.
    pub IsEqual<A: CanEquate<B>, B> = super::IsEqual<A, B>;
    /// [`IsLess`](super::IsLess) as a function.
    pub IsLess<A: CanCompare<B>, B> = super::IsLess<A, B>;
    /// [`IsZero`](super::IsZero) as a function.
    pub IsZero<A: Element> = super::IsZero<A>;
    /// [`Sum`](super::Sum) as a function.
    pub Sum<A: CanAdd<B>, B> = super::Sum<A, B>;
    /// [`Diff`](super::Diff) as a function.
    pub Diff<A: CanSubtract<B>, B> = super::Diff<A, B>;
    /// [`Negate`](super::Negate) as a function.
    pub Negate<A: CanNegate> = super::Negate<A>;
    /// [`Prod`](super::Prod) as a function.
    pub Prod<A: CanMultiply<B>, B> = super::Prod<A, B>;
    /// [`Quot`](super::Quot) as a function.
    pub Quot<A: CanQuot<B>, B> = super::Quot<A, B>;
    /// [`Rem`](super::Rem) as a function.
    pub Rem<A: CanRem<B>, B> = super::Rem<A, B>;
    /// [`Pow`](super::Pow) as a function.
    pub Pow<A: CanPow<E>, E> = super::Pow<A, E>;
    /// [`Gcd`](super::Gcd) as a function.
    pub Gcd<A: CanGcd<B>, B> = super::Gcd<A, B>;
    /// [`Min`](super::Min) as a function.
    pub Min<A: HasMin<B>, B> = super::Min<A, B>;
    /// [`Max`](super::Max) as a function.
    pub Max<A: HasMax<B>, B> = super::Max<A, B>;
    /// [`Length`](super::Length) as a function.
    pub Length<L: List> = super::Length<L>;
    /// [`Concat`](super::Concat) as a function.
    pub Concat<A: List, B: List> = super::Concat<A, B>;
    /// [`Reverse`](super::Reverse) as a function.
    pub Reverse<L: List> = super::Reverse<L>;
    /// [`Rot`](super::Rot) as a function.
    pub Rot<C: AnyCube> = super::Rot<C>;
    /// [`Twist`](super::Twist) as a function.
    pub Twist<C: AnyCube> = super::Twist<C>;
    /// [`Flip`](super::Flip) as a function.
    pub Flip<C: AnyCube> = super::Flip<C>;
    /// [`Orientations`](super::Orientations) as a function.
    pub Orientations<C: AnyCube> = super::Orientations<C>;
    /// [`Compatible`](super::Compatible) as a function.
    pub Compatible<A: CanMatch<B>, B> = super::Compatible<A, B>;
    /// [`Allowed`](super::Allowed) as a function.
    pub Allowed<C: CanAllow<Tower>, Tower> = super::Allowed<C, Tower>;
}
