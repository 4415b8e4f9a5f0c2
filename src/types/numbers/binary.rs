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

define! {
    pub type Binary<N> as BinaryCall = if N { UInt<Binary<Half<N>>, Select<IsOdd<N>, B1, B0>> } else { UTerm }
}
