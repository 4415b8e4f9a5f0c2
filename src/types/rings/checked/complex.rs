//! Writing a complex number, and taking it apart.

use crate::types::kernel::numeral::school::NatEqual;
use crate::types::kernel::numeral::tables::D2;
use crate::types::kernel::structure::{Base, Element, Structure};
use crate::types::kernel::term::{Head, SecondPart};
use crate::types::list::items::Count;
use crate::types::numbers::checked::lift::{AllIn, IsValid, LiftAll};
use crate::types::rings::complex::{Complexes, Cplx};

/// A complex number, as a type: `complex!(re, im)`. Entries are as in [`poly!`](crate::poly).
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{Inverse, Rationals};
/// # use tyalg::complex;
/// assert_type_eq!(Pow<complex!(0, 1), nat!(2)>, complex!(-1, 0));
/// assert_type_eq!(Inverse<complex!(in Rationals; 1, 1)>, complex!(1/2, -1/2));
/// ```
#[macro_export]
macro_rules! complex {
    ($($entries:tt)*) => { $crate::__literal!(ComplexOf; $($entries)*) };
}

family!(AreComplex for [R] Complexes<R>: "expected a complex number, found an element of `{Self}`", "write one as `complex!(1, 2)`");

rule! {
    HasTwoParts: "a complex number has two parts", "write `complex!(re, im)`";
}

operation! {
    /// The complex number over R of a list of two parts, which are lifted into R.
    pub type ComplexOf<R: Structure, Parts: LiftAll<R>> as CanFormComplex -> [Complexes<R>]
    where R::IsRing => IsValid<R>,
        NatEqual<Count<AllIn<R, Parts>>, D2> => HasTwoParts
    { Cplx<Head<AllIn<R, Parts>>, SecondPart<AllIn<R, Parts>>> }

    /// The real part.
    pub type Re<A: Element> as HasRe -> [Base<A::Ring>] where A::Ring => AreComplex { A::Head }

    /// The imaginary part.
    pub type Im<A: Element> as HasIm -> [Base<A::Ring>] where A::Ring => AreComplex { A::Tail }
}
