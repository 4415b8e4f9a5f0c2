//! Small random elements of each ring.

use crate::{Cases, source::Source};
use tyalg::prelude::*;
use tyalg::values::{Matrix, Modulus, Size, Square};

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

/// A matrix whose rows are often sparse or dependent.
pub fn matrix<R: Sample>(cases: &mut Cases, rows: usize, cols: usize) -> Matrix<R> {
    let mut a = Matrix::from_fn(rows, cols, |_, _| {
        if cases.random.u8(..5) == 0 { R::zero() } else { R::sample(cases) }
    });
    if rows > 2 && cases.random.bool() {
        (0..cols).for_each(|j| a[(1, j)] = a[(0, j)].minus(&a[(2, j)]));
    }
    a
}

impl<R: Sample, N: Size> Sample for Square<R, N> {
    fn structure() -> String {
        format!("Matrices<{}, nat!({1}), nat!({1})>", R::structure(), N::SIZE)
    }
    fn sample(cases: &mut Cases) -> Self {
        matrix(cases, N::SIZE, N::SIZE).try_into().unwrap()
    }
}
