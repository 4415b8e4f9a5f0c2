//! Arithmetic that any structure derives from its own.

use crate::types::kernel::euclid::Normalize;
use crate::types::kernel::integer::IsNegative;
use crate::types::kernel::logic::{And, Just, Not, Nothing, Or};
use crate::types::kernel::power::Power;
use crate::types::kernel::structure::{Div, Mul, Structure, Sub};
use crate::types::kernel::term::{Head, Vanishes};

define! {
    pub type DiffIf<C, R: Structure, A, B> as DiffIfCall = if C { Just<Sub<R, A, B>> } else { Nothing }

    pub type DivRemIfNonzero<R: Structure, A, B> as DivRemIfNonzeroCall =
        if B { Just<R::DivRem<A, B>> } else { Nothing }

    pub type LcmIn<R: Structure, A, B> as LcmCall =
        if Or<Vanishes<A>, Vanishes<B>> { R::Zero } else { Normalize<R, Mul<R, Div<R, A, R::Gcd<A, B>>, B>> }

    pub type InvertsIfNegative<R: Structure, A, E> as InvertsIfNegativeCall =
        if And<IsNegative<E>, R::DecidesUnits> { R::Invert<A> } else { Not<IsNegative<E>> }

    pub type SignedPower<R: Structure, A, E> as SignedPowerCall =
        if IsNegative<E> { Power<R, Head<R::Invert<A>>, E> } else { Power<R, A, E> }
}
