//! The exact value of an expression.

use super::meaning::Meaning;
use super::name::SameName;
use crate::types::kernel::logic::{Just, Nothing, True};
use crate::types::kernel::numeral::school::Digits;
use crate::types::kernel::numeral::school::Next;
use crate::types::kernel::numeral::tables::D0;
use crate::types::kernel::power::Power;
use crate::types::kernel::structure::{Add, Mul, Neg, Structure};
use crate::types::kernel::term::{Head, Select, Tail, Term};
use crate::types::rings::complex::{Complexes, Cplx};
use crate::types::rings::fraction::Rationals;
use core::marker::PhantomData;

/// The numbers that expressions are over.
pub type Exact = Complexes<Rationals>;
pub type Imaginary = Cplx<<Rationals as Structure>::Zero, <Rationals as Structure>::One>;

// What can go wrong.
pub struct Unbound<X>(PhantomData<X>);
pub struct DivisionByZero;
pub struct NotPolynomial;

term!([X] Unbound<X>, IsZero = True);
term!([] DivisionByZero, IsZero = True);
term!([] NotPolynomial, IsZero = True);

/// Each node as a number, with variables from a list of pairs.
pub struct Valued<Pairs>(Pairs);

impl<Pairs: Term> Meaning for Valued<Pairs> {
    type Number<N: Digits> = <Exact as Structure>::Whole<N>;
    type I = Imaginary;
    type Variable<X: Term> = LookUp<Pairs, X>;
    type Negate<A: Term> = Neg<Exact, A>;
    type Sum<A: Term, B: Term> = Add<Exact, A, B>;
    type Prod<A: Term, B: Term> = Mul<Exact, A, B>;
    type Invert<A: Term> = OneOver<A>;
    type Pow<A: Term, N: Term> = Power<Exact, A, N>;
}

define! {
    type LookUp<Pairs, X> as LookUpCall =
        match Pairs { [] => Unbound<X>, [P, ..Rest] => Select<SameName<Head<P>, X>, Just<Tail<P>>, LookUp<Rest, X>> }

    pub type OneOver<A> as OneOverCall = if A { <Exact as Structure>::Invert<A> } else { DivisionByZero }

    /// A real result is a plain fraction.
    pub type Simplest<Z> as SimplestCall = { Select<Z, Just<Select<Tail<Head<Z>>, Head<Z>, Head<Head<Z>>>>, Z> }

    pub type OrNothing<Z> as OrNothingCall = { Select<Z, Z, Nothing> }
}

define! {
    pub type PlaceOf<Vars, X> as PlaceOfCall =
        match Vars { [] => Unbound<X>, [H, ..T] => Select<SameName<H, X>, Just<D0>, Later<PlaceOf<T, X>>> }

    type Later<Found> as LaterCall = { Select<Found, Just<Next<Head<Found>>>, Found> }
}
