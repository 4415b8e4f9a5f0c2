//! A law as a type, in which the unknowns are numbers. Trait resolution decides it.

use super::form::{Form, Operator, Statement};
use crate::types::kernel::logic::{And, Bool, False, True};
use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::numeral::tables::D1;
use crate::types::kernel::term::{Select, Term, Truth, Vanishes};
use crate::types::kernel::whole::Plus;
use crate::types::law::growth::{self, Divides, IsNatural, Lessened, Over, Raised, Summed, Times};

/// One side of a law, or a part of one.
pub trait Size {
    /// The same, as a constant.
    const FORM: Form;
    /// Its polynomial.
    type Growth: Term;
    /// Whether no difference in it is ever negative, and no quotient ever leaves a remainder.
    type IsExact: Bool;
}

/// The number `N`.
pub struct Known<N>(N);
/// The unknown that has the number `X`.
pub struct Unknown<X>(X);
/// A + B
pub struct Sum<A, B>(A, B);
/// A − B
pub struct Diff<A, B>(A, B);
/// A·B
pub struct Prod<A, B>(A, B);
/// A/K, for a number K. It was written as `B`, in which an unknown is a mistake.
pub struct Quot<A, K, B>(A, K, B);
/// Aᴱ, for a number E, likewise.
pub struct Pow<A, E, B>(A, E, B);

impl<N: Digits> Size for Known<N> {
    const FORM: Form = Form::Known(N::WIDE);
    type Growth = Plus<N>;
    type IsExact = True;
}

impl<X: Digits> Size for Unknown<X> {
    const FORM: Form = Form::Unknown(X::WIDE.unwrap() as usize - 1);
    type Growth = growth::Unknown<X>;
    type IsExact = True;
}

impl<A: Size, B: Size> Size for Sum<A, B> {
    const FORM: Form = Form::Of(Operator::Sum, &[A::FORM, B::FORM]);
    type Growth = Summed<A::Growth, B::Growth>;
    type IsExact = And<A::IsExact, B::IsExact>;
}

impl<A: Size, B: Size> Size for Diff<A, B> {
    const FORM: Form = Form::Of(Operator::Diff, &[A::FORM, B::FORM]);
    type Growth = Lessened<A::Growth, B::Growth>;
    type IsExact = And<And<A::IsExact, B::IsExact>, Truth<IsNatural<Self::Growth>>>;
}

impl<A: Size, B: Size> Size for Prod<A, B> {
    const FORM: Form = Form::Of(Operator::Prod, &[A::FORM, B::FORM]);
    type Growth = Times<A::Growth, B::Growth>;
    type IsExact = And<A::IsExact, B::IsExact>;
}

/// Both branches of a choice are computed, so a zero gives way to a one.
type Divisor<K> = Select<K, Plus<K>, Plus<D1>>;

impl<A: Size, K: Digits, B: Size> Size for Quot<A, K, B> {
    const FORM: Form = Form::Of(Operator::Quot, &[A::FORM, B::FORM.valued_at(K::WIDE)]);
    type Growth = Over<A::Growth, Divisor<K>>;
    type IsExact = And<And<A::IsExact, Truth<K>>, Truth<Divides<Divisor<K>, A::Growth>>>;
}

impl<A: Size, E: Digits, B: Size> Size for Pow<A, E, B> {
    const FORM: Form = Form::Of(Operator::Pow, &[A::FORM, B::FORM.valued_at(E::WIDE)]);
    type Growth = Raised<A::Growth, E>;
    type IsExact = A::IsExact;
}

/// A = B
pub struct Equals<A, B>(A, B);
/// A ≤ B
pub struct AtMost<A, B>(A, B);

/// A whole law.
pub trait Law {
    /// The same, as a constant.
    const STATEMENT: Statement;
    /// Whether it is proved for all natural numbers.
    type Holds: Bool;
}

impl<A: Size, B: Size> Law for Equals<A, B> {
    const STATEMENT: Statement = Statement { sides: [A::FORM, B::FORM], is_equation: true };
    type Holds = And<And<A::IsExact, B::IsExact>, Vanishes<Lessened<B::Growth, A::Growth>>>;
}

/// It holds where B − A is a natural number.
impl<A: Size, B: Size> Law for AtMost<A, B> {
    const STATEMENT: Statement = Statement { sides: [A::FORM, B::FORM], is_equation: false };
    type Holds = <Diff<B, A> as Size>::IsExact;
}

/// Decides a law only if it is within the limits.
pub trait Decides<const IS_WITHIN: bool> {
    /// Whether it is proved.
    type Holds: Bool;
}

impl<L: Law> Decides<true> for L {
    type Holds = L::Holds;
}

impl<L: Law> Decides<false> for L {
    type Holds = False;
}
