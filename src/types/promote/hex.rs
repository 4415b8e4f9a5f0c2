//! Bit operations. A decimal numeral must be divided to find its bits, so their results stay in
//! base sixteen. Such a number has the views of any other, and its decimal digits are found only if
//! asked for.

use crate::types::kernel::logic::{And, Bool, Or, Xor};
use crate::types::kernel::numeral::division::{NatDivRem, NatRem};
use crate::types::kernel::numeral::quick::{Counts, Sixteen};
use crate::types::kernel::numeral::school::{
    Dec, Digits, Half, IsOdd, Low, NatAdd, NatLess, NatMul, NatSub, Next, Previous,
};
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D7, D8, Digit};
use crate::types::kernel::power::Power;
use crate::types::kernel::term::{Head, Magnitude, Select, Tail, Term, Truth};
use crate::types::kernel::whole::Naturals;
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// 16·`High` + `Nibble`, which is not 0. `High` may be in either base. Unlike a numeral it has a
/// tail.
pub struct Hex<High, Nibble>(PhantomData<(High, Nibble)>);

term!(@numeral [H: Term, N: Term] Hex<H, N>,
    Tail = HCons<N, HNil>, Digits = <Sixteen as Horner>::Step<H::Digits, N>, Plain = Magnitude<Self>);

impl<H: Term, N: Term> Counts for Hex<H, N> {
    type __Next = <Magnitude<Self> as Counts>::__Next;
    type __Plus<B: Term> = <Magnitude<Self> as Counts>::__Plus<B>;
    type __PlusParts<K: Digits, D: Digit> = <Magnitude<Self> as Counts>::__PlusParts<K, D>;
    type __IsBelow<B: Term> = <Magnitude<Self> as Counts>::__IsBelow<B>;
    type __IsAt<B: Term> = <Magnitude<Self> as Counts>::__IsAt<B>;
    type __Sixteenth = H;
    type __Nibble = N;
    type __Width = <Sixteen as Horner>::Width<H::__Width>;
}

/// What one more nibble does. These take the recursion as a plain argument, which costs the next
/// solver least depth.
pub trait Horner {
    /// 16·H + N
    type Step<H: Digits, N: Term>: Digits;
    /// At least the digits of that, if H has so many. Four nibbles have at most five.
    type Width<W: Digits>: Digits;
    /// The same number, with a head in either base. One below 16 is a numeral.
    type Made<H: Term, N: Term>: Term;
}

impl Horner for Sixteen {
    type Step<H: Digits, N: Term> = NatAdd<NatMul<H, Self>, N>;
    type Width<W: Digits> = Plus<W, Select<Low<NatAdd<W, W>>, D1, D2>>;
    type Made<H: Term, N: Term> = Select<H, Hex<H, N>, N>;
}

type High<N> = <N as Counts>::__Sixteenth;
type Nibble<N> = <N as Counts>::__Nibble;
type Quot<A, B> = Head<NatDivRem<A, B>>;
type TwoTo<K> = Power<Naturals, D2, K>;
type Made<H, N> = <Sixteen as Horner>::Made<H, N>;
type OneIf<Truth> = <Truth as Bool>::Select<D1, D0>;

type Plus<A, B> = <A as Counts>::__Plus<B>;
type Column<A, B, Carry> = Plus<Plus<A, B>, Carry>;
/// The nibble that has these bits, the least first.
type Weighed<A, B, C, D> =
    Plus<Plus<Select<A, D1, D0>, Select<B, D2, D0>>, Plus<Select<C, D4, D0>, Select<D, D8, D0>>>;
type Bit0<N> = IsOdd<N>;
type Bit1<N> = IsOdd<Half<N>>;
type Bit2<N> = Or<NatLess<Dec<D1, D1>, N>, And<NatLess<D3, N>, NatLess<N, D8>>>;
type Bit3<N> = NatLess<D7, N>;

/// N & 1
pub type LastBit<N> = OneIf<IsOdd<Select<Tail<N>, Head<Tail<N>>, N>>>;

define! {
    /// A & B
    pub type BitsOfBoth<A, B> as BitsOfBothCall =
        if And<Truth<A>, Truth<B>> { Made<BitsOfBoth<High<A>, High<B>>, Both<Nibble<A>, Nibble<B>>> } else { D0 }

    /// A | B
    pub type BitsOfEither<A, B> as BitsOfEitherCall =
        if And<Truth<A>, Truth<B>> { Made<BitsOfEither<High<A>, High<B>>, Either<Nibble<A>, Nibble<B>>> } else { Select<A, A, B> }

    /// A ^ B
    pub type BitsOfOne<A, B> as BitsOfOneCall =
        if And<Truth<A>, Truth<B>> { Made<BitsOfOne<High<A>, High<B>>, One<Nibble<A>, Nibble<B>>> } else { Select<A, A, B> }

    /// A + B, in base sixteen if either is, since more bit operations are then likely to follow.
    pub type BitSum<A, B> as BitSumCall = if Or<Truth<Tail<A>>, Truth<Tail<B>>> { Added<A, B, D0> } else { Plus<A, B> }

    type Added<A, B, Carry> as AddedCall =
        if Or<Truth<A>, Truth<B>> {
            Made<Added<High<A>, High<B>, High<Column<Nibble<A>, Nibble<B>, Carry>>>, Nibble<Column<Nibble<A>, Nibble<B>, Carry>>>
        } else {
            Carry
        }

    /// N mod 2·Half, where that is a power of 256.
    pub type Clipped<N, Half> as ClippedCall = if Outlasts<N, Half> { BitsOfBoth<N, Previous<NatAdd<Half, Half>>> } else { N }

    /// Whether A has more bytes than B.
    type Outlasts<A, B> as OutlastsCall = if And<Truth<A>, Truth<B>> { Outlasts<High<High<A>>, High<High<B>>> } else { A }

    // The same for nibbles, of which there are so few that the compiler soon has them all in its
    // cache.

    type Both<A, B> as BothCall = { Weighed<And<Bit0<A>, Bit0<B>>, And<Bit1<A>, Bit1<B>>, And<Bit2<A>, Bit2<B>>, And<Bit3<A>, Bit3<B>>> }

    type Either<A, B> as EitherCall = { Weighed<Or<Bit0<A>, Bit0<B>>, Or<Bit1<A>, Bit1<B>>, Or<Bit2<A>, Bit2<B>>, Or<Bit3<A>, Bit3<B>>> }

    type One<A, B> as OneCall = { Weighed<Xor<Bit0<A>, Bit0<B>>, Xor<Bit1<A>, Bit1<B>>, Xor<Bit2<A>, Bit2<B>>, Xor<Bit3<A>, Bit3<B>>> }

    /// N >> K. A numeral stays one.
    pub type ShiftedRight<N, K> as ShiftedRightCall =
        if Tail<N> { Lowered<Dropped<N, Quot<K, D4>>, NatRem<K, D4>> } else { Quot<N, TwoTo<K>> }

    type Dropped<N, Nibbles> as DroppedCall = if Nibbles { Dropped<High<N>, Previous<Nibbles>> } else { N }

    /// N >> K, for K below 4.
    type Lowered<N, K> as LoweredCall =
        if And<Truth<N>, Truth<K>> { Made<Lowered<High<N>, K>, Across<Nibble<High<N>>, Nibble<N>, K>> } else { N }

    /// The four bits of 16·H + L from the one at K on.
    type Across<H, L, K> as AcrossCall = { NatRem<Quot<NatAdd<NatMul<H, Sixteen>, L>, TwoTo<K>>, Sixteen> }

    /// The last bits of N << K, in a word of this width, whose greatest number is `Most`.
    pub type ShiftedLeft<N, K, Width, Most> as ShiftedLeftCall =
        if Tail<N> { Padded<N, K, Width> } else { Within<NatMul<N, TwoTo<K>>, Most> }

    type Within<N, Most> as WithinCall = if NatLess<N, Most> { N } else { NatRem<N, Next<Most>> }

    type Padded<N, K, Width> as PaddedCall =
        if NatLess<K, D4> { Raised<N, D0, NatSub<D4, K>, Width> } else { Made<Padded<N, NatSub<K, D4>, NatSub<Width, D4>>, D0> }

    /// Each nibble is what the one of N and the one `Below` it have from the bit at `From` on.
    type Raised<N, Below, From, Width> as RaisedCall =
        if Width { Made<Raised<High<N>, Nibble<N>, From, NatSub<Width, D4>>, Across<Nibble<N>, Below, From>> } else { D0 }
}
