//! Rust's operators and methods, on terms.

use super::hex::Clipped;
use crate::types::kernel::integer::{IsNegative, Signed};
use crate::types::kernel::logic::{And, Bool, Not as Opposite, Or, SaysLess, Tied, Xor};
use crate::types::kernel::numeral::division::{NatDivRem, NatGcd};
use crate::types::kernel::numeral::quick::Counts;
use crate::types::kernel::numeral::school::{High, Low, Push};
use crate::types::kernel::order::{Order, Own};
use crate::types::kernel::power::Power;
use crate::types::kernel::structure::{Add, Cast, Div, Mod, Mul, Neg, Structure, Sub};
use crate::types::kernel::term::Vanishes;
use crate::types::kernel::whole::Integers;
use crate::types::puzzle::cube::{Faces, Rotated, Twisted};
use crate::types::rings::fraction::{Ratio, Rationals};
use crate::types::rings::prime::Root;

pub use crate::types::kernel::logic::{
    AsOrdering, Equal, False, Greater, Just, Less, Nothing, True,
};
pub use crate::types::kernel::numeral::division::NatRem;
pub use crate::types::kernel::numeral::school::{
    Dec, Half, NatAdd, NatEqual, NatLess, NatMul, NatSub,
};
pub use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
pub use crate::types::kernel::pause::*;
pub use crate::types::kernel::step::*;
pub use crate::types::kernel::store::edits::{
    Assigning, Edited, EditedItem, EditedLen, ListAfter, LogAfter, Pushing,
};
pub use crate::types::kernel::store::form::{From, Item, Len, Pushed, UpTo, Vector, WithItem};
pub use crate::types::kernel::store::plain::{Limits, Plain, PlainPart, Rebuilt};
pub use crate::types::kernel::store::trie::{Leaf, Node};
pub use crate::types::kernel::term::{Head, Magnitude, Select, Tail, Term, Thunk, Truth};
pub use crate::types::kernel::whole::{Minus, Plus};
pub use crate::types::list::whole::{Ascending, Backwards, Chained, Joined, Repeated};
pub use crate::types::numbers::bits::Logarithm;
pub use crate::types::puzzle::cube::{Apart, AsCube, Fits, Symmetries, Turns};
pub use frunk_core::hlist::{HCons, HNil};

// Gates
pub type Turned<G> = <G as Gate>::Turned;
pub type Base<G> = <G as Gate>::Base;
pub type Resumed<G> = <G as Gate>::Resumed;
pub type IsSpent<G, Reserve> = <G as Gate>::IsSpent<Reserve>;
pub type Spend<G, Levels> = <G as Gate>::Spend<Levels>;

// Logic and order
pub type Not<A> = Vanishes<A>;
pub type Both<A, B> = Select<A, B, False>;
pub type Either<A, B> = Select<A, True, B>;
pub type Cmp<A, B> = <Own as Order>::Cmp<A, B>;
pub type Same<A, B> = Tied<Cmp<A, B>>;
pub type Precedes<A, B> = SaysLess<Cmp<A, B>>;
pub type IsNought<N> = Vanishes<Magnitude<N>>;

// Numbers
type RingOf<A> = <A as Term>::OwnRing;
pub type Integer<N> = Plus<Magnitude<N>>;
pub type Fraction<Z> = Ratio<Z, Plus<D1>>;
pub type AsInteger<Z> = Cast<Integers, Z>;
pub type AsFraction<Q> = Cast<Rationals, Q>;
pub type WordNext<N> = <N as Counts>::__Next;
pub type WordAdd<A, B> = <A as Counts>::__Plus<B>;
pub type WordLess<A, B> = <A as Counts>::__IsBelow<B>;
pub type WordEqual<A, B> = <A as Counts>::__IsAt<B>;
pub type Tenth<N> = High<Magnitude<N>>;
pub type LastDigit<N> = Low<Magnitude<N>>;
pub type Tenfold<N> = Push<Magnitude<N>, D0>;
pub type NatQuot<A, B> = Head<NatDivRem<A, B>>;

define! {
    pub type RingAdd<A, B> as RingAddCall = { Add<RingOf<A>, A, B> }
    pub type RingSub<A, B> as RingSubCall = { Sub<RingOf<A>, A, B> }
    pub type RingMul<A, B> as RingMulCall = { Mul<RingOf<A>, A, B> }
    pub type RingQuot<A, B> as RingQuotCall = if B { Div<RingOf<A>, A, B> } else { A }
    pub type RingRem<A, B> as RingRemCall = if B { Mod<RingOf<A>, A, B> } else { A }
    pub type Negative<A> as NegativeCall = { Neg<RingOf<A>, A> }
    pub type Raise<A, N> as RaiseCall = { Power<RingOf<A>, A, N> }
    pub type Gcd<A, B> as GcdCall = { <RingOf<A> as Structure>::Whole<NatGcd<A, B>> }
    pub type SquareRoot<N> as SquareRootCall = { <RingOf<N> as Structure>::Whole<Root<Magnitude<N>>> }

    /// Whether A − B is in the ring of B.
    pub type Subtracts<A, B> as SubtractsCall = { Or<<RingOf<B> as Structure>::IsRing, Opposite<NatLess<A, B>>> }

    /// Primitive integers divide towards zero.
    pub type TruncatedQuot<A, B> as TruncatedQuotCall = { Signed<Xor<IsNegative<A>, IsNegative<B>>, NatQuot<A, B>> }
    pub type TruncatedRem<A, B> as TruncatedRemCall = { Signed<IsNegative<A>, NatRem<A, B>> }

    /// A whole number modulo 2·Half, from 0 up.
    pub type WrapUnsigned<N, Half> as WrapUnsignedCall =
        if IsWithin<N, Half> { Magnitude<N> } else { Magnitude<Mod<Integers, N, Plus<NatAdd<Half, Half>>>> }

    /// The same for a natural number, which keeps its base.
    pub type WrapWord<N, Half> as WrapWordCall = if Tail<N> { Clipped<N, Half> } else { WrapUnsigned<N, Half> }

    /// The same for a whole number, from −Half up.
    pub type WrapSigned<N, Half> as WrapSignedCall =
        if NatLess<N, Half> {
            AsInteger<N>
        } else {
            Sub<Integers, Integer<WrapUnsigned<Add<Integers, N, Integer<Half>>, Half>>, Integer<Half>>
        }
}

type IsWithin<N, Half> = And<<IsNegative<N> as Bool>::Not, NatLess<N, Half>>;

// The width of a `usize`, which the macro cannot see: it runs on another machine than the program.
pub type SizeBits = crate::nat!(usize::BITS);
pub type SizeMax = crate::nat!(usize::MAX);
pub type SizeHalf = crate::nat!(usize::MAX / 2 + 1);
pub type SignedSizeMax = crate::nat!(usize::MAX / 2);

// Text and errors
pub type AsText<Bytes> = super::Text<Bytes>;
pub type AsChar<N> = super::Char<Magnitude<N>>;
pub type AsError<Kind> = super::StandardError<Magnitude<Kind>>;

// Lists and cubes
pub type Others<L> = Tail<L>;
pub type AsList<L> = <L as Term>::AsList;
pub type Rot<C> = Rotated<AsCube<C>>;
pub type Twist<C> = Twisted<AsCube<C>>;
pub type Flip<C> = <AsCube<C> as Faces>::Flip;

define! {
    pub type Orientations<C> as OrientationsCall = { Turns<C> }
    pub type FacesOf<C> as FacesOfCall = { HCons<Head<C>, Tail<C>> }
}
