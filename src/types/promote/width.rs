//! Whether there is room to compute with a number. An algorithm goes one level deeper for each
//! digit, so promoted code asks before it works on a number that may be wide.

use crate::types::kernel::logic::{And, Not};
use crate::types::kernel::numeral::division::NatDivRem;
use crate::types::kernel::numeral::quick::Counts;
use crate::types::kernel::numeral::school::{Dec, Half, High, IsOdd, NatAdd, NatLess, NatMul};
use crate::types::kernel::numeral::school::{NatSub, Next};
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4};
use crate::types::kernel::step::{Gate, GateOf};
use crate::types::kernel::store::form::Ten;
use crate::types::kernel::term::{Head, Magnitude, Select, Tail, Truth};

/// The number of digits of a natural number.
pub type WordWidth<N> = <N as Counts>::__Width;
/// The same for an integer.
pub type Width<Z> = WordWidth<Magnitude<Z>>;

type Room<G> = <GateOf<G> as Gate>::Room;

/// What an algorithm takes: `Base` levels, and then `Tenths` of one for each digit. There are
/// `Spare` levels beside the room of the gate.
pub type Cost<Spare, Base, Tenths> = (Spare, (Base, Tenths));

define! {
    /// The most digits of the two parts of a fraction.
    pub type FractionWidth<Q> as FractionWidthCall = { Wider<Width<Head<Q>>, Width<Tail<Q>>> }

    type Wider<A, B> as WiderCall = { Select<NatLess<A, B>, B, A> }

    /// The digits that a comparison goes through: those of the shorter number, unless one is in base sixteen.
    pub type ComparedWidth<A, B> as ComparedWidthCall =
        if Select<Tail<A>, A, Tail<B>> {
            Wider<WordWidth<A>, WordWidth<B>>
        } else {
            Select<NatLess<WordWidth<A>, WordWidth<B>>, WordWidth<A>, WordWidth<B>>
        }

    /// At least as many digits as 2ᴷ has.
    pub type TwosWidth<K> as TwosWidthCall = { Next<High<High<NatMul<K, Dec<D3, D1>>>>> }

    /// The most digits that an algorithm has room for. Ten are always let through.
    type Widest<C, G> as WidestCall = {
        Wider<Head<NatDivRem<NatMul<Excess<NatAdd<Room<G>, Head<C>>, Head<Tail<C>>>, Ten>, Tail<Tail<C>>>>, Ten>
    }

    type Excess<A, B> as ExcessCall = if NatLess<B, A> { NatSub<A, B> } else { D0 }

    /// Whether there is room for a number of A digits, and for one of B.
    pub type EachFits<C, A, B, G> as EachFitsCall = { Not<NatLess<Widest<C, G>, Wider<A, B>>> }

    /// Whether there is room for their product.
    pub type ProductFits<C, A, B, G> as ProductFitsCall = { Not<NatLess<Widest<C, G>, NatAdd<A, B>>> }

    /// Whether there is room for Aᴺ.
    pub type PowerFits<C, A, N, G> as PowerFitsCall =
        if And<NatLess<D1, A>, NatLess<Widest<C, G>, NatMul<Width<A>, N>>> {
            PowerIfNear<Magnitude<A>, N, Widest<C, G>>
        } else {
            D1
        }

    /// Even 2ᴺ has over N ÷ 4 digits.
    type PowerIfNear<A, N, Most> as PowerIfNearCall =
        if NatLess<N, NatMul<Most, D4>> { PowerOrZero<A, N, Most> } else { D0 }

    /// Aᴺ, or 0 once a product is too wide.
    type PowerOrZero<A, N, Most> as PowerOrZeroCall =
        if NatLess<N, D2> {
            Select<N, A, D1>
        } else {
            ProductOrZero<SquareOrZero<PowerOrZero<A, Half<N>, Most>, Most>, Select<IsOdd<N>, A, D1>, Most>
        }

    type SquareOrZero<A, Most> as SquareOrZeroCall = { ProductOrZero<A, A, Most> }

    type ProductOrZero<A, B, Most> as ProductOrZeroCall =
        if And<Truth<A>, Not<NatLess<Most, NatAdd<Width<A>, Width<B>>>>> { NatMul<A, B> } else { D0 }
}
