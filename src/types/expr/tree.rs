//! The nodes of an expression: the same as those of [`Expr`](crate::values::Expr).

use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::spell::Spell;
use crate::types::kernel::term::Vanishes;
use core::marker::PhantomData;

/// A natural number in an expression.
pub struct Num<N>(PhantomData<N>);
/// The imaginary unit in an expression.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Imag;
/// The expression −`A`.
pub struct Negated<A>(PhantomData<A>);
/// The expression `A` + `B`.
pub struct Added<A, B>(PhantomData<(A, B)>);
/// The expression `A` − `B`.
pub struct Subtracted<A, B>(PhantomData<(A, B)>);
/// The expression `A`·`B`.
pub struct Multiplied<A, B>(PhantomData<(A, B)>);
/// The expression `A` ÷ `B`.
pub struct Divided<A, B>(PhantomData<(A, B)>);
/// The expression `A` to the power of the integer `N`.
pub struct Raised<A, N>(PhantomData<(A, N)>);

zero_sized!(shown Num<N>, Negated<A>, Added<A, B>, Subtracted<A, B>, Multiplied<A, B>, Divided<A, B>, Raised<A, N>);
term!([N: Digits] Num<N>, IsZero = Vanishes<N>, Digits = N);
term!([] Imag);
term!([A] Negated<A>);
term!([A, B] Added<A, B>);
term!([A, B] Subtracted<A, B>);
term!([A, B] Multiplied<A, B>);
term!([A, B] Divided<A, B>);
term!([A, N] Raised<A, N>);

// `reveal!` brackets every operation, since a constant cannot look at its neighbours.
spell! {
    [N: Spell] Num<N> => N;
    [] Imag => "i";
    [A: Spell] Negated<A> => "(-" | A | ")";
    [A: Spell, B: Spell] Added<A, B> => "(" | A | " + " | B | ")";
    [A: Spell, B: Spell] Subtracted<A, B> => "(" | A | " - " | B | ")";
    [A: Spell, B: Spell] Multiplied<A, B> => "(" | A | " * " | B | ")";
    [A: Spell, B: Spell] Divided<A, B> => "(" | A | " / " | B | ")";
    [A: Spell, N: Spell] Raised<A, N> => "(" | A | "^" | N | ")";
}
