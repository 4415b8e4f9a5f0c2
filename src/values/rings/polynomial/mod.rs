//! Polynomials in one variable, over any ring.

mod division;

use crate::values::kernel::hints::{Facts, Hints};
use crate::values::kernel::notation::{variable, write_sum};
use crate::values::kernel::structure::no_inverse;
use crate::values::numbers::wide::{at_risk, is_bounded, narrow, total, widen};
use crate::values::{AbelianGroup, CommutativeRing, Error, Integer, Result, Ring, Rng};
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::{format, vec, vec::Vec};
use core::fmt;

/// A polynomial over `R`. Only nonzero terms are stored, so x¹⁰⁰⁰⁰⁰⁰ + 1 is small.
///
/// Nest it for several variables: from the inside out they print as x, y, z and w.
/// A degree past `u64::MAX` panics.
///
/// ```
/// # use tyalg::values::prelude::*;
/// let p = Polynomial::new([1, 1]) * Polynomial::new([1, -1]);
/// assert_eq!(p.to_string(), "-x^2 + 1");
/// assert_eq!(p.evaluate(&3), -8);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Polynomial<R> {
    /// (degree, coefficient), in ascending degree.
    terms: Vec<(u64, R)>,
}

/// Past this degree a value is not worked out in wide numbers, which could fill the memory.
const WIDE_DEGREE: u64 = 1 << 12;

fn add_degrees(a: u64, b: u64) -> u64 {
    a.checked_add(b).expect("the degree of a polynomial does not fit `u64`")
}

impl<R: Ring> Polynomial<R> {
    /// The polynomial with these coefficients, the constant first.
    pub fn new(coefficients: impl IntoIterator<Item = R>) -> Self {
        Self::ascending((0..).zip(coefficients))
    }

    /// The sum of the terms (degree, coefficient), in any order.
    pub fn from_terms(terms: impl IntoIterator<Item = (u64, R)>) -> Self {
        let mut sums = BTreeMap::new();
        for (degree, c) in terms {
            let sum = sums.entry(degree).or_insert_with(R::zero);
            *sum = sum.plus(&c);
        }
        Self::ascending(sums)
    }

    fn ascending(terms: impl IntoIterator<Item = (u64, R)>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.retain(|(_, c)| !c.is_zero());
        Self { terms }
    }

    /// coefficient·x^degree
    pub fn monomial(coefficient: R, degree: u64) -> Self {
        Self::ascending([(degree, coefficient)])
    }

    /// The polynomial of degree 0, or zero.
    pub fn constant(c: R) -> Self {
        Self::monomial(c, 0)
    }

    /// The variable.
    pub fn x() -> Self {
        Self::monomial(R::one(), 1)
    }

    /// The degree; `None` for 0.
    pub fn degree(&self) -> Option<u64> {
        self.terms.last().map(|term| term.0)
    }

    /// The coefficient of the highest power; `None` for 0.
    pub fn leading(&self) -> Option<&R> {
        self.terms.last().map(|term| &term.1)
    }

    /// The coefficient of x^degree.
    pub fn coefficient(&self, degree: u64) -> R {
        let found = self.terms.binary_search_by_key(&degree, |term| term.0);
        found.map_or_else(|_| R::zero(), |k| self.terms[k].1.clone())
    }

    /// Every coefficient, zeros too, from the constant to the leading one.
    pub fn coefficients(&self) -> impl Iterator<Item = R> + '_ {
        self.degree().into_iter().flat_map(|degree| 0..=degree).map(|k| self.coefficient(k))
    }

    /// The nonzero terms (degree, coefficient), in ascending degree.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (u64, &R)> + ExactSizeIterator {
        self.terms.iter().map(|(degree, c)| (*degree, c))
    }

    /// The polynomial with `f` of each nonzero coefficient.
    pub fn map<S: Ring>(&self, mut f: impl FnMut(&R) -> S) -> Polynomial<S> {
        Polynomial::ascending(self.terms().map(|(degree, c)| (degree, f(c))))
    }

    /// The sum of the coefficients' magnitudes.
    fn height(&self) -> f64 {
        total(self.terms().map(|term| term.1))
    }

    /// The value at `x`, by Horner's rule.
    pub fn evaluate(&self, x: &R) -> R {
        let reach = || x.magnitude().max(1.0).pow(self.degree().unwrap_or(0));
        if at_risk::<R>(|| self.height() * reach()) && self.degree() < Some(WIDE_DEGREE) {
            return narrow(&self.map(widen).evaluate(&widen(x)));
        }
        self.evaluate_in(x, R::clone)
    }

    /// The value at an `x` of another ring, into which `lift` carries the coefficients.
    pub fn evaluate_in<S: Ring>(&self, x: &S, lift: impl Fn(&R) -> S) -> S {
        let (mut value, mut above) = (S::zero(), self.degree().unwrap_or(0));
        for (degree, c) in self.terms().rev() {
            value = value.times(&x.pow(above - degree)).plus(&lift(c));
            above = degree;
        }
        value.times(&x.pow(above))
    }

    /// self(inner(x))
    pub fn compose(&self, inner: &Self) -> Self {
        if is_bounded::<R>() && self.degree() < Some(WIDE_DEGREE) {
            return self.map(widen).compose(&inner.map(widen)).map(narrow);
        }
        self.evaluate_in(inner, |c| c.clone().into())
    }

    /// The formal derivative.
    pub fn derivative(&self) -> Self {
        Self::ascending(self.terms().filter(|term| term.0 > 0).map(|(n, c)| (n - 1, c.multiple(n))))
    }
}

impl<R: Ring> AbelianGroup for Polynomial<R> {
    fn zero() -> Self {
        Self { terms: Vec::new() }
    }
    fn plus(&self, other: &Self) -> Self {
        let mut terms = Vec::with_capacity(self.terms.len().max(other.terms.len()));
        let mut rest = other.terms.iter().peekable();
        for (degree, a) in self.terms() {
            while let Some(lower) = rest.next_if(|term| term.0 < degree) {
                terms.push(lower.clone());
            }
            let level = rest.next_if(|term| term.0 == degree);
            terms.push((degree, level.map_or_else(|| a.clone(), |(_, b)| a.plus(b))));
        }
        terms.extend(rest.cloned());
        Self::ascending(terms)
    }
    fn negate(&self) -> Self {
        self.map(R::negate)
    }
    fn minus(&self, other: &Self) -> Self {
        if at_risk::<R>(|| other.height()) {
            return (self.map(widen) - other.map(widen)).map(narrow);
        }
        self.plus(&other.negate())
    }
    fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }
}

impl<R: Ring> Rng for Polynomial<R> {
    /// Σ aᵢxⁱ · Σ bⱼxʲ = Σ aᵢbⱼxⁱ⁺ʲ
    fn times(&self, other: &Self) -> Self {
        let (Some(m), Some(n)) = (self.degree(), other.degree()) else {
            return Self::zero();
        };
        let degree = add_degrees(m, n);
        if at_risk::<R>(|| self.height() * other.height()) {
            return (self.map(widen) * other.map(widen)).map(narrow);
        }
        let products =
            self.terms().flat_map(|(i, a)| other.terms().map(move |(j, b)| (i + j, a.times(b))));
        if degree / self.terms.len() as u64 > other.terms.len() as u64 {
            return Self::from_terms(products);
        }
        if let Some(product) = crate::values::fast::product(self, other) {
            return product;
        }
        let mut sums = vec![R::zero(); degree as usize + 1];
        products.for_each(|(k, product)| sums[k as usize] = sums[k as usize].plus(&product));
        Self::new(sums)
    }
}

impl<R: Ring> Ring for Polynomial<R> {
    const __SYMBOLS: (usize, usize) = (R::SYMBOLS.0 + 1, R::SYMBOLS.1);
    fn one() -> Self {
        R::one().into()
    }
    /// Over a domain only constants are units. Modulo 4, 1 + 2x is one too: that is undecided.
    fn inverse(&self) -> Result<Self> {
        match self.coefficient(0).inverse() {
            Ok(inverse) if self.degree() == Some(0) => Ok(inverse.into()),
            Err(error) if error != Error::Undecided => Err(no_inverse(self)),
            _ if R::facts().domain || self.leading().is_some_and(|c| c.inverse().is_ok()) => {
                Err(Error::NotInvertible)
            }
            _ => Err(Error::Undecided),
        }
    }
    fn from_integer(n: &Integer) -> Self {
        R::from_integer(n).into()
    }
    fn conjugate(&self) -> Self {
        self.map(R::conjugate)
    }
    fn __facts() -> Facts {
        R::facts()
    }
}

impl<R: CommutativeRing> CommutativeRing for Polynomial<R> {}

ring_operators!([R: Ring] Polynomial<R>);
euclidean_operators!([R: Ring] Polynomial<R>);

impl<R: Ring> From<R> for Polynomial<R> {
    fn from(constant: R) -> Self {
        Self::constant(constant)
    }
}

impl<R: Ring + fmt::Display> fmt::Display for Polynomial<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let x = variable(R::SYMBOLS.0);
        let power = |degree| match degree {
            0 => String::new(),
            1 => x.clone(),
            _ => format!("{x}^{degree}"),
        };
        write_sum(self.terms().rev().map(|(degree, c)| (c, power(degree))), f)
    }
}
