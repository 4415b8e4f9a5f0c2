//! Small random elements of each ring.

use crate::{Cases, source::Source};
use tyalg::prelude::*;
use tyalg::values::Modulus;

pub trait Sample: Ring + Source {
    /// The type-level ring.
    fn structure() -> String;
    fn sample(cases: &mut Cases) -> Self;

    fn nonzero(cases: &mut Cases) -> Self {
        std::iter::repeat_with(|| Self::sample(cases)).find(|x| !x.is_zero()).unwrap()
    }
}

impl Sample for Integer {
    fn structure() -> String {
        "Integers".into()
    }
    fn sample(cases: &mut Cases) -> Self {
        let most = [1, 4, 12][cases.random.usize(..3)];
        cases.random.i32(-most..=most).into()
    }
}

impl<R: Sample + IntegralDomain> Sample for Fraction<R> {
    fn structure() -> String {
        format!("Fractions<{}>", R::structure())
    }
    fn sample(cases: &mut Cases) -> Self {
        Self::new(R::sample(cases), R::nonzero(cases)).unwrap()
    }
}

impl<M: Modulus> Sample for Mod<M> {
    fn structure() -> String {
        format!("Modulo<nat!({})>", M::modulus())
    }
    fn sample(cases: &mut Cases) -> Self {
        cases.random.u64(..).into()
    }
}

impl<R: Sample> Sample for Complex<R> {
    fn structure() -> String {
        format!("Complexes<{}>", R::structure())
    }
    fn sample(cases: &mut Cases) -> Self {
        Self::new(R::sample(cases), R::sample(cases))
    }
}

impl<R: Sample> Sample for Quaternion<R> {
    fn structure() -> String {
        format!("Quaternions<{}>", R::structure())
    }
    fn sample(cases: &mut Cases) -> Self {
        Self([(); 4].map(|()| R::sample(cases)))
    }
}

impl<R: Sample> Sample for Polynomial<R> {
    fn structure() -> String {
        format!("Polynomials<{}>", R::structure())
    }
    fn sample(cases: &mut Cases) -> Self {
        Self::new(cases.list(3, R::sample))
    }
}
