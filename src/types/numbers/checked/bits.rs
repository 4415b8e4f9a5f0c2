//! Natural numbers as binary digits.

use super::kinds::Nat;
use crate::types::kernel::numeral::school::NatMul;
use crate::types::kernel::numeral::tables::D2;
use crate::types::kernel::power::Power;
use crate::types::kernel::term::Truth;
use crate::types::kernel::whole::Naturals;
use crate::types::numbers::bits::{BitsOfBoth, BitsOfEither, BitsOfOne, Halved, Logarithm};

rule! {
    HasLogarithm: "zero has no logarithm", "in generic code, add `where N: HasLog2`";
}

operation! {
    /// ⌊log₂ N⌋; a compile error for 0.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// use tyalg::types::{BitwiseXor, Log2, ShiftLeft};
    /// assert_type_eq!(Log2<ShiftLeft<nat!(3), nat!(10)>>, nat!(11));
    /// assert_type_eq!(BitwiseXor<nat!(12), nat!(10)>, nat!(6));
    /// ```
    pub type Log2<N: Nat> as HasLog2 -> Same where Truth<N> => HasLogarithm { Logarithm<N> }

    /// N·2ᴷ
    pub type ShiftLeft<N: Nat, K: Nat> as CanShiftLeft -> Same { NatMul<N, Power<Naturals, D2, K>> }

    /// ⌊N/2ᴷ⌋
    pub type ShiftRight<N: Nat, K: Nat> as CanShiftRight -> Same { Halved<N, K> }

    /// A & B
    pub type BitwiseAnd<A: Nat, B: Nat> as HasBitwiseAnd -> Same { BitsOfBoth<A, B> }

    /// A | B
    pub type BitwiseOr<A: Nat, B: Nat> as HasBitwiseOr -> Same { BitsOfEither<A, B> }

    /// A ^ B
    pub type BitwiseXor<A: Nat, B: Nat> as HasBitwiseXor -> Same { BitsOfOne<A, B> }
}
