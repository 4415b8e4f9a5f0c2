//! The constructors that can be remembered. Each has a number, its *token*, in one table from which
//! both directions are made.

use super::read::{Made, Makes};
use super::write::{Parts, Pending, Token};
use crate::types::kernel::logic::{Equal, False, Greater, Just, Less, Nothing, True};
use crate::types::kernel::numeral::school::Dec;
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
use crate::types::kernel::store::form::Vector;
use crate::types::kernel::store::trie::{Leaf, Node};
use crate::types::kernel::unary::{Succ, Zero};
use crate::types::kernel::whole::{Integers, Minus, Naturals, Peanos, Plus};
use crate::types::matrix::square::Mat;
use crate::types::promote::{Char, Failure, Success, Text};
use crate::types::puzzle::checked::colour::{B, G, R, W};
use crate::types::puzzle::cube::Cube;
use crate::types::rings::complex::{Complexes, Cplx};
use crate::types::rings::fraction::{Fractions, Ratio};
use crate::types::rings::modular::{Modulo, Residue};
use crate::types::rings::polynomial::{Poly, Polynomials};
use crate::types::rings::quaternion::{Quat, Quaternions};
use frunk_core::hlist::{HCons, HNil};

/// What follows the last token.
impl Makes for Token<0> {
    type From<M: Made> = M;
}

macro_rules! tokens {
    ($($n:literal $([$($part:ident)+])? => $whole:ty,)+) => {$(
        tokens!(@one $n [$($($part)+)?] $whole);
    )+};
    (@one $n:literal [$($part:ident)*] $whole:ty) => {
        impl<$($part: Parts),*> Parts for $whole {
            type Token = Token<$n>;
            type Onto<Rest: Pending> = tokens!(@stack $($part)*);
        }

        const _: () = {
            type Whole<$($part),*> = $whole;
            tokens!(@make $n [] M; $($part)*);
        };
    };
    (@stack) => { Rest };
    (@stack $first:ident $($part:ident)*) => { ($first, tokens!(@stack $($part)*)) };
    (@make $n:literal [$($taken:ty,)*] $rest:ty; $first:ident $($part:ident)*) => {
        tokens!(@make $n [$($taken,)* <$rest as Made>::Top,] <$rest as Made>::Rest; $($part)*);
    };
    (@make $n:literal [$($taken:ty,)*] $rest:ty;) => {
        impl Makes for Token<$n> {
            type From<M: Made> = (Whole<$($taken),*>, $rest);
        }
    };
}

tokens! {
    1 => D1, 2 => D2, 3 => D3, 4 => D4, 5 => D5, 6 => D6, 7 => D7, 8 => D8, 9 => D9, 10 => D0,
    11 [H] => Dec<H, D1>, 12 [H] => Dec<H, D2>, 13 [H] => Dec<H, D3>, 14 [H] => Dec<H, D4>,
    15 [H] => Dec<H, D5>, 16 [H] => Dec<H, D6>, 17 [H] => Dec<H, D7>, 18 [H] => Dec<H, D8>,
    19 [H] => Dec<H, D9>, 20 [H] => Dec<H, D0>,
    21 [N] => Plus<N>, 22 [N] => Minus<N>, 23 => Zero, 24 [N] => Succ<N>,
    25 => False, 26 => True, 27 => Less, 28 => Equal, 29 => Greater,
    30 => Nothing, 31 [X] => Just<X>, 32 [X] => Success<X>, 33 [X] => Failure<X>,
    34 => HNil, 35 [H T] => HCons<H, T>, 36 [L] => Text<L>, 37 [N] => Char<N>,
    38 => (), 39 [S] => (S,), 40 [S T] => (S, T), 41 [S T U] => (S, T, U), 42 [S T U V] => (S, T, U, V),
    43 [S T U V X] => (S, T, U, V, X), 44 [S T U V X Y] => (S, T, U, V, X, Y),
    45 => R, 46 => G, 47 => B, 48 => W, 49 [S T U V X Y] => Cube<S, T, U, V, X, Y>,
    50 [N D] => Ratio<N, D>, 51 [X Y] => Cplx<X, Y>, 52 [S T U V] => Quat<S, T, U, V>,
    53 [N X] => Residue<N, X>, 54 [K L] => Poly<K, L>, 55 [K M N L] => Mat<K, M, N, L>,
    56 => Naturals, 57 => Integers, 58 => Peanos, 59 [K] => Fractions<K>, 60 [K] => Complexes<K>,
    61 [K] => Quaternions<K>, 62 [N] => Modulo<N>, 63 [K] => Polynomials<K>,
    64 [T S N] => Vector<T, S, N>, 65 [X Y] => Leaf<X, Y>,
    66 [K L M N S T U V X Y] => Node<K, L, M, N, S, T, U, V, X, Y>,
}
