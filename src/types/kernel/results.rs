//! The forms in which results wait while an operand is generic.

use super::structure::{Add, Element, Mul, RingOf, Structure};
use super::term::{Term, Thunk};
use super::whole::Naturals;

/// The form in which the results of a structure `R` wait, while their first operand is generic.
pub trait Results<R> {
    /// The result of any computation on A.
    type Of<A: Element, T: Thunk>: Element<Ring = R>;
    /// A + B
    type Sum<A: Element, B: Element>: Element<Ring = R>;
    /// A·B
    type Prod<A: Element, B: Element>: Element<Ring = R>;
}

/// The results of every structure but the naturals.
pub struct Elements;

impl<R: Structure> Results<R> for Elements {
    type Of<A: Element, T: Thunk> = A::Within<R, T>;
    type Sum<A: Element, B: Element> = A::Within<R, Sum<R, A, B>>;
    type Prod<A: Element, B: Element> = A::Within<R, Prod<R, A, B>>;
}

pub struct Sum<R, A, B>(R, A, B);
pub struct Prod<R, A, B>(R, A, B);

impl<R: Structure, A: Term, B: Term> Thunk for Sum<R, A, B> {
    type Value = Add<R, A, B>;
}

impl<R: Structure, A: Term, B: Term> Thunk for Prod<R, A, B> {
    type Value = Mul<R, A, B>;
}

/// The results of naturals, which are sizes, and so are common in generic code. They are known to be
/// numerals, and an error shows a sum as `<A as Element>::__Sum<B>`. That names each operand once, or
/// the type of a long sum would double with each term.
pub struct Numerals;

impl Results<Naturals> for Numerals {
    type Of<A: Element, T: Thunk> = A::__Nat<T>;
    type Sum<A: Element, B: Element> = A::__Sum<B>;
    type Prod<A: Element, B: Element> = A::__Prod<B>;
}

/// The result of a computation on A, in the ring of A.
pub type ResultFor<A, T> = <<RingOf<A> as Structure>::__Results as Results<RingOf<A>>>::Of<A, T>;
