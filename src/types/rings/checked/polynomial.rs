//! Writing a polynomial, and the operations that only polynomials have.

use crate::types::kernel::logic::And;
use crate::types::kernel::numeral::tables::D1;
use crate::types::kernel::structure::{Base, Element, Structure};
use crate::types::kernel::term::Tail;
use crate::types::numbers::checked::lift::{AllIn, Height, IsValid, Level, LiftAll, Under};
use crate::types::numbers::checked::rules::SameRing;
use crate::types::rings::polynomial::{DegreeOf, Horner, Poly, Polynomials, Trim, Weighted};

/// A polynomial, as a type, from its coefficients: the constant first.
///
/// An entry is an integer, a fraction or a type. All are lifted into the largest of their rings,
/// or into the ring named after `in`.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::Rationals;
/// # use tyalg::poly;
/// assert_type_eq!(Prod<poly![1, 1], poly![1, -1]>, poly![1, 0, -1]);
/// assert_type_eq!(poly![in Rationals; 1, 2], poly![2/2, 2]);
/// assert_eq!(show::<poly![poly![0, 1], -1]>(), "-y + x");
/// ```
#[macro_export]
macro_rules! poly {
    ($($entries:tt)*) => { $crate::__literal!(PolynomialOf; $($entries)*) };
}

family!(ArePolynomials for [R] Polynomials<R>: "expected a polynomial, found an element of `{Self}`", "write one as `poly![1, 0, -1]`");

operation! {
    /// The polynomial over R of a list of coefficients, which are lifted into R.
    pub type PolynomialOf<R: Structure, Coefficients: LiftAll<R>> as CanFormPolynomial -> [Polynomials<R>]
    where R::IsRing => IsValid<R> { Poly<R, Trim<AllIn<R, Coefficients>>> }

    /// The list of coefficients, from the constant to the leading one.
    pub type Coefficients<P: Element> as HasCoefficients -> Any where P::Ring => ArePolynomials { P::Head }

    /// `Just` the degree, or `Nothing` for 0.
    pub type Degree<P: Element> as HasDegree -> Any where P::Ring => ArePolynomials { DegreeOf<P::Head> }

    /// The value of P at X, by Horner's rule. X is in any ring that holds the coefficients: a
    /// number, a polynomial or a square matrix.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::{Composite, Evaluate};
    /// # use tyalg::poly;
    /// assert_type_eq!(Evaluate<poly![1, 0, -1], ratio!(1/2)>, ratio!(3/4));
    /// assert_type_eq!(Composite<poly![1, 0, -1], poly![1, 1]>, poly![0, -2, -1]);
    /// ```
    pub type Evaluate<P: Element, X: Element> as CanEvaluate -> [X::Ring]
    where P::Ring => ArePolynomials,
        And<<X::Ring as Structure>::IsRing, <X::Ring as Structure>::HasOne> => IsValid<X::Ring>,
        Level<X::Ring, Base<P::Ring>> => Under<Base<P::Ring>, X::Ring>
    { Horner<X::Ring, Height<Base<P::Ring>>, P::Head, X> }

    /// P(Q(x)), of two polynomials over one ring.
    pub type Composite<P: Element, Q: Element> as CanCompose -> Same
    where P::Ring => ArePolynomials, P::Ring => SameRing<Q::Ring>
    { Horner<P::Ring, Height<Base<P::Ring>>, P::Head, Q> }

    /// The formal derivative.
    ///
    /// ```
    /// # use tyalg::types::prelude::*;
    /// # use tyalg::types::Derivative;
    /// # use tyalg::poly;
    /// assert_type_eq!(Derivative<poly![5, 2, 0, 1]>, poly![2, 0, 3]);
    /// ```
    pub type Derivative<P: Element> as CanDerive -> Same
    where P::Ring => ArePolynomials { Poly<Base<P::Ring>, Weighted<Base<P::Ring>, D1, Tail<P::Head>>> }
}
