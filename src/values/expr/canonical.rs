//! The canonical form: a quotient of two coprime polynomials, written out as a tree.

use super::gcd::gcd;
use super::multivariate::{Monomial, Multi};
use super::{Exact, Expr, Node};
use crate::values::numbers::meter::{Meter, try_pow};
use crate::values::{AbelianGroup, Error, EuclideanDomain, Integer, Rational, Result, Ring};
use alloc::vec::Vec;

/// A rational function in lowest terms, with a monic denominator.
#[derive(Clone)]
pub struct Quotient {
    pub top: Multi,
    pub bottom: Multi,
}

impl From<Multi> for Quotient {
    fn from(top: Multi) -> Self {
        Self { top, bottom: Multi::one() }
    }
}

// The formulas are those of `Fraction`. They stand again because here each step can be refused.
impl Quotient {
    pub fn of(e: &Expr, names: &[&str], meter: &Meter) -> Result<Self> {
        e.fold(|node: Node<Self, _, _>| match node {
            Node::Number(n) => Ok(Multi::constant(Exact::from_integer(n)).into()),
            Node::I => Ok(Multi::constant(Exact::i()).into()),
            Node::Variable(name) => Ok(Multi::term(
                Monomial::power(names.partition_point(|other| *other < name), 1),
                Exact::one(),
            )
            .into()),
            Node::Negate(a) => a.negate(meter),
            Node::Sum(a, b) => a.plus(b, meter),
            Node::Diff(a, b) => a.plus(b.negate(meter)?, meter),
            Node::Prod(a, b) => a.times(&b, meter),
            Node::Quot(a, b) => a.times(&b.inverse(meter)?, meter),
            Node::Pow(a, n) => {
                let Self { top, bottom } = if n < 0 { a.inverse(meter)? } else { a };
                let power =
                    |p| try_pow(p, n.unsigned_abs(), Multi::one(), |a, b| a.times(b, meter));
                Ok(Self { top: power(top)?, bottom: power(bottom)? })
            }
        })
    }

    pub fn negate(self, meter: &Meter) -> Result<Self> {
        Ok(Self { top: self.top.negate(meter)?, bottom: self.bottom })
    }

    pub fn plus(self, other: Self, meter: &Meter) -> Result<Self> {
        if self.bottom.is_one() && other.bottom.is_one() {
            return self.top.plus(other.top, meter).map(Self::from);
        }
        let g = gcd(&self.bottom, &other.bottom, meter)?;
        let (b, d) = (self.bottom.cancel(&g, meter)?, other.bottom.cancel(&g, meter)?);
        let top = self.top.times(&d, meter)?.plus(other.top.times(&b, meter)?, meter)?;
        let h = gcd(&top, &g, meter)?;
        Ok(Self {
            top: top.cancel(&h, meter)?,
            bottom: b.times(&other.bottom.cancel(&h, meter)?, meter)?,
        })
    }

    pub fn times(&self, other: &Self, meter: &Meter) -> Result<Self> {
        let (g, h) = (gcd(&self.top, &other.bottom, meter)?, gcd(&other.top, &self.bottom, meter)?);
        Ok(Self {
            top: self.top.cancel(&g, meter)?.times(&other.top.cancel(&h, meter)?, meter)?,
            bottom: self
                .bottom
                .cancel(&h, meter)?
                .times(&other.bottom.cancel(&g, meter)?, meter)?,
        })
    }

    pub fn inverse(&self, meter: &Meter) -> Result<Self> {
        if self.top.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let unit = self.top.normalizer()?;
        Ok(Self { top: self.bottom.times(&unit, meter)?, bottom: self.top.times(&unit, meter)? })
    }

    /// A true quotient is written with whole coefficients: 1/(2*x), not 1/2/x.
    pub fn tree(&self, names: &[&str], meter: &Meter) -> Result<Expr> {
        if self.bottom.is_one() {
            return polynomial_tree(&self.top, names);
        }
        let parts = self.top.0.values().chain(self.bottom.0.values()).flat_map(|c| [&c.re, &c.im]);
        let common = parts.fold(Integer::one(), |common, part| common.lcm(part.denominator()));
        let whole = |p: &Multi| {
            polynomial_tree(&p.times(&Multi::constant(Exact::from_integer(&common)), meter)?, names)
        };
        Ok(whole(&self.top)? / whole(&self.bottom)?)
    }
}

fn polynomial_tree(p: &Multi, names: &[&str]) -> Result<Expr> {
    let mut sum = None;
    for (monomial, c) in p.0.iter().rev() {
        let factor = |(v, n): (usize, u64)| {
            if n == 1 { Ok(Expr::named(names[v])) } else { Expr::named(names[v]).pow(n as i64) }
        };
        sum = Some(add_term(sum, c, monomial.powers().map(factor).collect::<Result<_>>()?));
    }
    Ok(sum.unwrap_or_else(|| 0.into()))
}

/// The sum so far, with the term c·factors after it. `c` is not zero.
pub(super) fn add_term(sum: Option<Expr>, c: &Exact, factors: Vec<Expr>) -> Expr {
    let with_i = |factors| [Expr::i()].into_iter().chain(factors).collect();
    if c.im.is_zero() {
        add_real_term(sum, &c.re, factors)
    } else if c.re.is_zero() {
        add_real_term(sum, &c.im, with_i(factors))
    } else if factors.is_empty() {
        add_real_term(Some(add_real_term(sum, &c.re, Vec::new())), &c.im, with_i(factors))
    } else {
        add_real_term(
            sum,
            &Rational::one(),
            [c.clone().into()].into_iter().chain(factors).collect(),
        )
    }
}

/// The first term carries its own sign, and a later one is added or subtracted.
fn add_real_term(sum: Option<Expr>, c: &Rational, factors: Vec<Expr>) -> Expr {
    let negative = c.numerator().is_negative();
    let (magnitude, signed) = (if negative { -c } else { c.clone() }, negative && sum.is_none());
    let mut factors = factors.into_iter();
    let first = match magnitude.is_one().then(|| factors.next()).flatten() {
        Some(factor) if signed => -factor,
        Some(factor) => factor,
        None => Expr::from(if signed { c.clone() } else { magnitude }),
    };
    let term = factors.fold(first, |product, factor| product * factor);
    match sum {
        Some(sum) if negative => sum - term,
        Some(sum) => sum + term,
        None => term,
    }
}

impl Expr {
    /// The canonical form: expressions that are equal as rational functions give the same tree.
    ///
    /// It keeps the value wherever the original has one, and may gain more: **x/x becomes 1**,
    /// although x/x has no value at 0. Dividing by what simplifies to 0 is an error.
    ///
    /// ```
    /// use tyalg::values::Expr;
    /// assert_eq!("(x^2 - y^2)/(2x + 2y)".parse::<Expr>()?.simplify()?.to_string(), "1/2*x - 1/2*y");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn simplify(&self) -> Result<Self> {
        let (names, meter) = (self.variables(), Meter::default());
        Quotient::of(self, &names, &meter)?.tree(&names, &meter)
    }

    /// Whether the two are equal as rational functions, and so wherever both have a value.
    pub fn is_equivalent(&self, other: &Self) -> Result<bool> {
        Ok((self - other).simplify()?.is(0))
    }

    /// The value of `x` for which self = other, simplified.
    ///
    /// Once denominators are cleared the equation must be linear in `x`, as it is if `x` occurs
    /// once and under no power but ±1. The answer holds where its own denominator is not zero.
    ///
    /// ```
    /// use tyalg::values::Expr;
    /// assert_eq!("6/x".parse::<Expr>()?.isolate(&"y + 3".parse()?, "x")?.to_string(), "6/(y + 3)");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn isolate(&self, other: &Self, x: &str) -> Result<Self> {
        let (difference, meter) = (self - other, Meter::default());
        let (names, stuck) = (difference.variables(), Error::CannotIsolate(x.into()));
        let variable = names.binary_search(&x).map_err(|_| stuck.clone())?;
        let top = Quotient::of(&difference, &names, &meter)?.top;
        let mut coefficients = top.coefficients(variable);
        let slope = match coefficients.pop_last() {
            Some((1, slope)) => Quotient::from(slope),
            Some((0, _)) if top.is_constant() => return Err(Error::NoSolution),
            _ => return Err(stuck),
        };
        let constant =
            Quotient::from(coefficients.remove(&0).unwrap_or_default()).negate(&meter)?;
        let value = constant.times(&slope.inverse(&meter)?, &meter)?.tree(&names, &meter)?;
        // Cancelling may have hidden that the equation divides by zero just there.
        match difference.substitute(x, &value)?.simplify() {
            Err(Error::DivisionByZero) => Err(Error::NoSolution),
            checked => checked.map(|_| value),
        }
    }
}
