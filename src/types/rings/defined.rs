//! Rings that users define by their zero, one, sum, negation and product.

use crate::types::kernel::integer::IsNegative;
use crate::types::kernel::logic::Tied;
use crate::types::kernel::numeral::school::{Half, IsOdd};
use crate::types::kernel::order::{Order, Own};
use crate::types::kernel::reify::Show;
use crate::types::kernel::spell::Spell;
use crate::types::kernel::structure::Structure;
use crate::types::kernel::term::{Magnitude, Select, Term};
use alloc::string::String;
use core::marker::PhantomData;

/// The five operations, on the terms that stand for elements. Equal elements are the same term.
pub trait Definition: Structure {
    /// 0
    type Nought: Term;
    /// 1
    type Unit: Term;
    /// X + Y
    type Plus<X: Term, Y: Term>: Term;
    /// −X
    type Opposite<X: Term>: Term;
    /// X·Y
    type Times<X: Term, Y: Term>: Term;
}

/// The element of the ring `R`, defined by [`ring!`](crate::ring), for which `X` stands.
pub struct Member<R, X>(PhantomData<(R, X)>);

term!([R: Definition, X: Term] Member<R, X>, Head = X, IsZero = Tied<<Own as Order>::Cmp<X, R::Nought>>, Ring = R);
zero_sized!(Member<R, X>);
element!([R: Definition, X: Term] Member<R, X>: R);
operators!([R: Definition, X: Term] Member<R, X>);

define! {
    /// The image of a whole number.
    pub type Multiple<R: Definition, Z> as MultipleCall =
        if IsNegative<Z> { R::Opposite<Ones<R, Magnitude<Z>>> } else { Ones<R, Magnitude<Z>> }

    /// 2h + d = (h + h) + d
    type Ones<R: Definition, N> as OnesCall =
        if N { R::Plus<Twice<R, Ones<R, Half<N>>>, Select<IsOdd<N>, R::Unit, R::Nought>> } else { R::Nought }

    type Twice<R: Definition, X> as TwiceCall = { R::Plus<X, X> }
}

impl<R, X: Show> Show for Member<R, X> {
    fn show(text: &mut String) {
        X::show(text);
    }
}

spell! {
    [R, X: Spell] Member<R, X> => X;
}
