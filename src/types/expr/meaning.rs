//! Folding an expression into something that may fail to exist.

use crate::types::kernel::integer::IsNegative;
use crate::types::kernel::logic::Just;
use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::term::{Select, Term};

/// A meaning for each kind of node. A result is `Just` a value, or else says what went wrong.
pub trait Meaning {
    type Number<N: Digits>: Term;
    type I: Term;
    type Variable<X: Term>: Term;
    type Negate<A: Term>: Term;
    type Sum<A: Term, B: Term>: Term;
    type Prod<A: Term, B: Term>: Term;
    /// The only operation that can fail, besides `Variable`.
    type Invert<A: Term>: Term;
    /// For a natural number N.
    type Pow<A: Term, N: Term>: Term;
}

define! {
    pub type OnNegate<M: Meaning, A> as OnNegateCall = if A { Just<M::Negate<A::Head>> } else { A }

    pub type OnInvert<M: Meaning, A> as OnInvertCall = if A { M::Invert<A::Head> } else { A }

    pub type OnSum<M: Meaning, A, B> as OnSumCall =
        if Select<A, B, A> { Just<M::Sum<A::Head, B::Head>> } else { Select<A, B, A> }

    pub type OnProd<M: Meaning, A, B> as OnProdCall =
        if Select<A, B, A> { Just<M::Prod<A::Head, B::Head>> } else { Select<A, B, A> }

    pub type OnPow<M: Meaning, A, N> as OnPowCall =
        if IsNegative<N> { OnPower<M, OnInvert<M, A>, N> } else { OnPower<M, A, N> }

    type OnPower<M: Meaning, A, N> as OnPowerCall = if A { Just<M::Pow<A::Head, N::Digits>> } else { A }
}
