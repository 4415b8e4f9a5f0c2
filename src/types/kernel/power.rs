//! Powers, in any structure.

use super::numeral::school::{Half, High, IsOdd, Low, NatEqual};
use super::numeral::tables::{D1, D5};
use super::structure::Structure;
use super::term::{Magnitude, Vanishes};

define! {
    pub type Square<R: Structure, A> as SquareCall = { R::Mul<A, A> }

    /// A^(10h + d) = ((A^h)⁵)² · A^d
    pub type Power<R: Structure, A, E> as PowerCall =
        if High<Magnitude<E>> {
            R::Mul<
                Square<R, SmallPower<R, Power<R, A, High<Magnitude<E>>>, D5>>,
                SmallPower<R, A, Low<Magnitude<E>>>,
            >
        } else {
            SmallPower<R, A, Magnitude<E>>
        }

    type SmallPower<R: Structure, A, E> as SmallPowerCall =
        if Vanishes<E> { R::One } else { PositivePower<R, A, E> }

    type PositivePower<R: Structure, A, E> as PositivePowerCall =
        if NatEqual<E, D1> { A } else { TimesIf<R, IsOdd<E>, Square<R, PositivePower<R, A, Half<E>>>, A> }

    type TimesIf<R: Structure, C, A, B> as TimesIfCall = if C { R::Mul<A, B> } else { A }
}
