//! typenum's binary numerals as terms, and ours in binary.

use crate::types::kernel::logic::True;
use crate::types::kernel::numeral::school::{Digits, Half, IsOdd, Low};
use crate::types::kernel::numeral::tables::{D1, D2};
use crate::types::kernel::term::{Magnitude, Select, Term};
use typenum::{B0, B1, UInt, UTerm};

term!([] UTerm, IsZero = True);
term!([] B0, IsZero = True);
term!([] B1, Digits = D1);
term!([U: Term, B: Term] UInt<U, B>,
    Digits = <Magnitude<U> as Digits>::Scale<D2, Low<Magnitude<B>>>);

/// One of typenum's naturals, read four bits at a time so that the next solver has room for 64.
pub trait Bits {
    /// The same number.
    type Numeral: Digits;
}

type Doubled<N, Bit> = <N as Digits>::Scale<D2, Low<Magnitude<Bit>>>;

impl<U: Bits, A: Term, B: Term, C: Term, D: Term> Bits for UInt<UInt<UInt<UInt<U, A>, B>, C>, D> {
    type Numeral = Doubled<Doubled<Doubled<Doubled<U::Numeral, A>, B>, C>, D>;
}

macro_rules! short {
    ($([$($bit:ident),*] $number:ty;)+) => {$(
        impl<$($bit: Term),*> Bits for $number {
            type Numeral = Magnitude<Self>;
        }
    )+};
}

short! {
    [] UTerm;
    [A] UInt<UTerm, A>;
    [A, B] UInt<UInt<UTerm, A>, B>;
    [A, B, C] UInt<UInt<UInt<UTerm, A>, B>, C>;
}

define! {
    pub type Binary<N> as BinaryCall = if N { UInt<Binary<Half<N>>, Select<IsOdd<N>, B1, B0>> } else { UTerm }
}
