//! `cmp::Reverse`, which promoted code uses as a key.

use super::decode::Decode;
use crate::types::kernel::datum::Datum;
use crate::types::kernel::logic::True;
use crate::types::kernel::order::{Order, Own};
use crate::types::kernel::reify::Show;
use crate::types::kernel::step::{GateOf, Give};
use crate::types::kernel::store::plain::Plain;
use crate::types::kernel::term::Term;
use alloc::string::String;
use core::cmp::Reverse;
use core::marker::PhantomData;

/// A term, in the opposite order.
pub struct Reversed<T>(PhantomData<T>);

/// That order.
pub struct Descending;

impl Order for Descending {
    type Cmp<A: Term, B: Term> = <Own as Order>::Cmp<B::Head, A::Head>;
    type IsOrdered = True;
}

term!([T: Term] Reversed<T>, Head = T, Order = Descending,
    Plain = Give<GateOf<Plain<T, Most>>, Reversed<Plain<T, Most>>>, Unpacked = Reversed<T::__Unpacked>);

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T: Show> Show for Reversed<T> {
    fn show(text: &mut String) {
        text.push_str("Reverse(");
        T::__show_within(text);
        text.push(')');
    }
}

#[diagnostic::do_not_recommend]
impl<V: Decode> Decode for Reverse<V> {
    fn decode(datum: Datum) -> Self {
        Self(V::decode(datum.head()))
    }
}
