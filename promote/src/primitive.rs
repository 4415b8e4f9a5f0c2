//! The library's algorithms on terms. Each is the alias of that name in `__private::promote`.

use proc_macro2::Ident;

/// What the compiler does with an algorithm while it checks an impl, whose parameters are symbols.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// It builds something of a known form.
    Builds,
    /// It looks no further than the outermost form of its first operand.
    Looks,
    /// It runs for as long as the operand at this position is known, which can take for ever.
    Runs(usize),
    /// Likewise for its first operand, and its two operands may change places.
    Commutes,
}

macro_rules! primitives {
    ($($role:expr => $($name:ident / $operands:literal),+;)+) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Primitive {
            $($($name,)+)+
        }

        impl Primitive {
            pub const ALL: &[Self] = &[$($(Self::$name,)+)+];

            pub fn name(self) -> &'static str {
                match self {
                    $($(Self::$name => stringify!($name),)+)+
                }
            }

            pub fn operands(self) -> usize {
                match self {
                    $($(Self::$name => $operands,)+)+
                }
            }

            pub fn role(self) -> Role {
                match self {
                    $($(Self::$name)|+ => $role,)+
                }
            }
        }
    };
}

primitives! {
    Role::Builds => Integer/1, Minus/1, AsText/1, AsChar/1, AsError/1, Fraction/1, AsCube/1, Rot/1, Twist/1, Flip/1,
        Symmetries/1, SizeBits/0, SizeMax/0, SizeHalf/0, SignedSizeMax/0;
    Role::Looks => Head/1, Tail/1, Others/1, EditedLen/2, Not/1, Select/3, Both/2, Either/2,
        Magnitude/1, IsNought/1, WordNext/1, Tenfold/1, Tenth/1, LastDigit/1, LastBit/1, Half/1,
        Give/2, Turned/1, Base/1, Resumed/1, IsSpent/2, Spend/2, GateOf/1, AfterBurst/2, Finish/2, Completed/2,
        UnlessWaiting/3, Insisted/1, Plain/2, Halted/1;
    Role::Commutes => WordAdd/2, WordEqual/2, NatMul/2, NatEqual/2, Same/2, RingAdd/2, RingMul/2;
    Role::Runs(0) => NatSub/2, NatQuot/2, NatRem/2, NatLess/2, RingSub/2, RingQuot/2, RingRem/2,
        TruncatedQuot/2, TruncatedRem/2, Negative/1, Raise/2, Gcd/2, SquareRoot/1, Logarithm/1,
        WrapSigned/2, WrapUnsigned/2, WrapWord/2, BitSum/2, BitsOfBoth/2, BitsOfEither/2, BitsOfOne/2, Cmp/2, Precedes/2,
        Len/1, Item/2, WithItem/3, From/2, UpTo/2, Chained/1, Backwards/1, Ascending/1, FacesOf/1,
        Orientations/1, EditedItem/3, ShiftedLeft/4, ShiftedRight/2, Joined/2, Pushed/2, WordLess/2,
        Inserted/3, Removed/2, Rank/3, WordWidth/1, Width/1, FractionWidth/1, ComparedWidth/2, TwosWidth/1,
        Counted/3, Noted/1, Windowed/3, Lately/3;
    Role::Runs(1) => ListAfter/5, LogAfter/5, Subtracts/2, Repeated/2, Padded/5, Apart/2, Fits/2, After/2;
    Role::Runs(3) => EachFits/4, ProductFits/4, PowerFits/4;
}

impl Primitive {
    pub fn named(name: &Ident) -> Option<Self> {
        Self::ALL.iter().copied().find(|primitive| name == primitive.name())
    }

    pub fn compares(self) -> bool {
        use Primitive::*;
        matches!(self, WordLess | WordEqual | Same | Precedes | Cmp | Subtracts)
    }

    /// Whether its result may be in base sixteen.
    pub fn is_bitwise(self) -> bool {
        matches!(self, Self::BitsOfBoth | Self::BitsOfEither | Self::BitsOfOne)
    }

    /// Whether it takes a projection or two, on operands that have mostly been seen before.
    pub fn is_quick(self) -> bool {
        use Primitive::*;
        matches!(
            self,
            Integer | Minus | Head | Tail | Others | Not | Select | Both | Either | IsNought
        ) || matches!(self, Magnitude | WordNext | WordLess | WordEqual | NatEqual | NatLess)
    }

    /// Whether it may stand much deeper than its operands have digits.
    pub fn is_laborious(self) -> bool {
        use Primitive::*;
        let is_plain =
            matches!(self, NatSub | NatLess | WordLess | RingSub | Negative | Len | Item);
        matches!(self, NatMul | RingMul) || (matches!(self.role(), Role::Runs(_)) && !is_plain)
    }

    /// Whether its alias may name an operand more than once.
    pub fn repeats_operands(self) -> bool {
        use Primitive::*;
        let is_view = matches!(self, Tenfold | Tenth | LastDigit | Half | WordWidth | Width);
        let is_gate =
            matches!(self, Give | Turned | Base | Resumed | IsSpent | Spend | GateOf | After);
        let is_plain = matches!(self, WordAdd | NatSub | NatMul | AsText | AsChar | Fraction);
        !(self.is_quick() || is_view || is_gate || is_plain)
    }
}
