//! Rational functions as a field, so that the matrix algorithms run on expressions.
//!
//! A ring's operations cannot fail, and these can meet a limit. So each element refers to the
//! [`Functions`] that it belongs to, which meters the work and keeps the first refusal. After
//! that everything is zero, and an algorithm ends at once.

use super::Expr;
use super::canonical::Quotient;
use super::gcd::gcd;
use super::multivariate::Multi;
use crate::values::numbers::meter::Meter;
use crate::values::{AbelianGroup, Error, Matrix, Result, Ring, Rng};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::cell::OnceCell;
use core::fmt;

/// How many times the usual work one computation with a matrix may take.
const ALLOWANCE: u64 = 4;
/// The most terms in all the minors of one size. Those of an 8×8 matrix of variables have 8! at most.
const MINOR_TERMS: u64 = 50_000;

/// The field of rational functions in some variables, for one computation.
pub struct Functions<'a> {
    names: Vec<&'a str>,
    meter: Meter,
    refusal: OnceCell<Error>,
}

/// An element of [`Functions`]. The constants 0 and 1, and what is made of them, belong to any.
#[derive(Clone)]
pub struct RationalFunction<'a> {
    value: Quotient,
    field: Option<&'a Functions<'a>>,
}

impl<'a> Functions<'a> {
    /// The field in which all these expressions lie.
    pub fn of(entries: impl IntoIterator<Item = &'a Expr>) -> Self {
        let mut names = Vec::from_iter(entries.into_iter().flat_map(Expr::variables));
        names.sort_unstable();
        names.dedup();
        Self { names, meter: Meter::allowing(ALLOWANCE), refusal: OnceCell::new() }
    }

    /// The element that an expression denotes.
    pub fn element(&'a self, e: &Expr) -> Result<RationalFunction<'a>> {
        Ok(self.own(Quotient::of(e, &self.names, &self.meter)?))
    }

    fn own(&'a self, value: Quotient) -> RationalFunction<'a> {
        RationalFunction { value, field: Some(self) }
    }

    /// The canonical tree of an element.
    pub fn tree(&self, x: &RationalFunction<'_>) -> Result<Expr> {
        x.value.tree(&self.names, &self.meter)
    }

    /// An error if any step so far was refused. Results mean nothing until this has been asked.
    pub fn verdict(&self) -> Result<()> {
        self.refusal.get().cloned().map_or(Ok(()), Err)
    }

    /// The determinant. Denominators are taken out of the rows, so that no step needs a gcd.
    pub fn determinant(&'a self, a: &Matrix<RationalFunction<'a>>) -> Result<RationalFunction<'a>> {
        let (n, meter) = (a.order()?, &self.meter);
        let (mut entries, mut denominators) = (Vec::new(), Vec::new());
        for row in a.rows() {
            let common = row.iter().try_fold(Multi::one(), |common, x| {
                let shared = gcd(&common, &x.value.bottom, meter)?;
                common.times(&x.value.bottom.cancel(&shared, meter)?, meter)
            })?;
            for RationalFunction { value, .. } in row {
                let whole = value.top.times(&common.cancel(&value.bottom, meter)?, meter)?;
                entries.push(self.own(whole.into()));
            }
            denominators.push(self.own(Quotient::from(common).inverse(meter)?));
        }
        let whole = Matrix::from_entries(n, n, entries);
        let determinant = if self.has_many_variables(n) {
            self.own(by_minors(&whole, meter)?.into())
        } else {
            let constant = whole.charpoly()?.coefficient(0);
            if n % 2 == 1 { constant.negate() } else { constant }
        };
        Ok(denominators.iter().fold(determinant, |product, factor| product.times(factor)))
    }

    /// The inverse, as the adjugate over the determinant.
    pub fn inverse(
        &'a self,
        a: &Matrix<RationalFunction<'a>>,
    ) -> Result<Matrix<RationalFunction<'a>>> {
        let n = a.order()?;
        let factor = self.determinant(a)?.inverse().map_err(|_| Error::Singular)?;
        if !self.has_many_variables(n) {
            return Ok(a.adjugate()?.scale(&factor));
        }
        let cofactor = |k: usize| {
            let minor = self.determinant(&a.minor(k % n, k / n)?)?.times(&factor);
            Ok(if (k % n + k / n) % 2 == 1 { minor.negate() } else { minor })
        };
        Ok(Matrix::from_entries(n, n, (0..n * n).map(cofactor).collect::<Result<Vec<_>>>()?))
    }

    /// With many variables little cancels, and Berkowitz's powers of the matrix are far larger
    /// than any minor.
    fn has_many_variables(&self, n: usize) -> bool {
        2 * self.names.len() >= n && n <= 16
    }
}

/// Laplace's expansion along each row in turn, which finds each minor of the rows so far once. A
/// minor is known by its set of columns.
fn by_minors(a: &Matrix<RationalFunction<'_>>, meter: &Meter) -> Result<Multi> {
    let mut minors = BTreeMap::from([(0_u32, Multi::one())]);
    for row in a.rows() {
        if minors.values().map(|minor| minor.0.len() as u64).sum::<u64>() > MINOR_TERMS {
            return Err(Error::too_large("terms in the minors of a determinant", MINOR_TERMS));
        }
        let mut larger = BTreeMap::<u32, Multi>::new();
        for (columns, minor) in &minors {
            for (j, x) in
                row.iter().enumerate().filter(|(j, x)| columns >> j & 1 == 0 && !x.is_zero())
            {
                let mut factor = x.value.top.clone();
                if (columns >> j).count_ones() % 2 == 1 {
                    factor = factor.negate(meter)?;
                }
                let sum = larger.entry(columns | 1 << j).or_default();
                *sum = core::mem::take(sum).plus(factor.times(minor, meter)?, meter)?;
            }
        }
        minors = larger;
    }
    Ok(minors.into_values().next().unwrap_or_default())
}

impl RationalFunction<'_> {
    fn step(&self, other: &Self, step: impl FnOnce(&Meter) -> Result<Quotient>) -> Self {
        let field = self.field.or(other.field);
        let value = match field {
            None => step(&Meter::default()).ok(),
            Some(Functions { refusal, meter, .. }) if refusal.get().is_none() => {
                step(meter).map_err(|error| refusal.set(error)).ok()
            }
            Some(_) => None,
        };
        Self { value: value.unwrap_or_else(|| Multi::default().into()), field }
    }
}

impl AbelianGroup for RationalFunction<'_> {
    fn zero() -> Self {
        Self { value: Multi::default().into(), field: None }
    }
    fn plus(&self, other: &Self) -> Self {
        self.step(other, |meter| self.value.clone().plus(other.value.clone(), meter))
    }
    fn negate(&self) -> Self {
        self.step(self, |meter| self.value.clone().negate(meter))
    }
    fn is_zero(&self) -> bool {
        self.value.top.is_zero()
    }
}

impl Rng for RationalFunction<'_> {
    fn times(&self, other: &Self) -> Self {
        self.step(other, |meter| self.value.times(&other.value, meter))
    }
}

impl Ring for RationalFunction<'_> {
    fn one() -> Self {
        Self { value: Multi::one().into(), field: None }
    }
    fn inverse(&self) -> Result<Self> {
        if self.is_zero() {
            return Err(Error::DivisionByZero);
        }
        Ok(self.step(self, |meter| self.value.inverse(meter)))
    }
    /// Variables are taken to be real.
    fn conjugate(&self) -> Self {
        let Quotient { top, bottom } = &self.value;
        self.step(self, |_| Ok(Quotient { top: top.conjugate(), bottom: bottom.conjugate() }))
    }
}

crate::impl_field!(['a] RationalFunction<'a>);

impl PartialEq for RationalFunction<'_> {
    fn eq(&self, other: &Self) -> bool {
        (&self.value.top, &self.value.bottom) == (&other.value.top, &other.value.bottom)
    }
}

impl fmt::Debug for RationalFunction<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.field.map_or(&[][..], |field| &field.names);
        self.value.tree(names, &Meter::default()).fmt(f)
    }
}
