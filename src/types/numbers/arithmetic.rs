//! Arithmetic that any structure derives from its own.

use crate::types::kernel::euclid::Normalize;
use crate::types::kernel::integer::IsNegative;
use crate::types::kernel::logic::{And, Just, Not, Nothing, Or, SaysLess};
use crate::types::kernel::power::Power;
use crate::types::kernel::structure::{Div, Mod, Mul, Neg, Structure, Sub};
use crate::types::kernel::term::{Head, Select, Truth, Vanishes};

define! {
    pub type DiffIf<C, R: Structure, A, B> as DiffIfCall = if C { Just<Sub<R, A, B>> } else { Nothing }

    pub type DivRemIfNonzero<R: Structure, A, B> as DivRemIfNonzeroCall =
        if B { Just<R::DivRem<A, B>> } else { Nothing }

    pub type LcmIn<R: Structure, A, B> as LcmCall =
        if Or<Vanishes<A>, Vanishes<B>> { R::Zero } else { Normalize<R, Mul<R, Div<R, A, R::Gcd<A, B>>, B>> }

    pub type InvertsIfNegative<R: Structure, A, E> as InvertsIfNegativeCall =
        if And<IsNegative<E>, R::DecidesUnits> { R::Invert<A> } else { Not<IsNegative<E>> }

    /// A − B if that is positive, else zero.
    pub type Excess<R: Structure, A, B> as ExcessCall = if SaysLess<R::Cmp<B, A>> { Sub<R, A, B> } else { R::Zero }

    pub type Unsigned<R: Structure, A> as UnsignedCall = if SaysLess<R::Cmp<A, R::Zero>> { Neg<R, A> } else { A }

    /// A remainder is never negative, so the quotient by a negative number is rounded up already.
    pub type Ceiling<R: Structure, A, B> as CeilingCall =
        if B { R::Add<Div<R, A, B>, Select<And<Truth<Mod<R, A, B>>, Not<And<R::IsRing, IsNegative<B>>>>, R::One, R::Zero>> } else { R::Zero }

    pub type SignedPower<R: Structure, A, E> as SignedPowerCall =
        if IsNegative<E> { Power<R, Head<R::Invert<A>>, E> } else { Power<R, A, E> }
}
