//! Scalars are expressions in canonical form. For an algorithm they move into one of the
//! library's rings, and back.

use crate::failure::{Failure, Outcome};
use std::cell::Cell;
use std::convert::Infallible;
use tyalg::prelude::*;
use tyalg::values::{Error, Exact, Modulus, Node, PrimeModulus};

thread_local! {
    /// A ring's `zero()` takes no argument, so the modulus has to be found from anywhere.
    static MODULUS: Cell<Option<u64>> = const { Cell::new(None) };
    /// A ring's operations cannot fail, so a limit that one meets waits here for [`checked`].
    static REFUSAL: Cell<Option<Failure>> = const { Cell::new(None) };
}

/// Runs `work` with this modulus, or with none.
pub fn with_modulus<T>(modulus: Option<u64>, work: impl FnOnce() -> T) -> T {
    let outer = MODULUS.replace(modulus);
    let result = work();
    MODULUS.set(outer);
    result
}

pub fn modulus() -> Option<u64> {
    MODULUS.get()
}

/// The modulus that the user gave. [`require_prime`] comes before any use as a field.
pub struct Given;

impl Modulus for Given {
    fn modulus() -> u64 {
        modulus().expect("residues are used only with a modulus")
    }
}

impl PrimeModulus for Given {}

pub fn require_prime() -> Outcome<()> {
    match modulus() {
        Some(n) if !Integer::from(n).is_prime()? => {
            Err(Failure::NoAnswer(format!("this needs division, and {n} is not a prime")))
        }
        _ => Ok(()),
    }
}

pub fn has_i(e: &Expr) -> bool {
    e.fold(|node| if matches!(node, Node::I) { Err(()) } else { Ok(()) }).is_err()
}

/// The canonical form. Modulo N the expression is a polynomial with whole coefficients.
pub fn canonical(e: &Expr) -> Outcome<Expr> {
    let Some(n) = modulus().map(Integer::from) else { return Ok(e.simplify()?) };
    let minus_one = Expr::from(&n - Integer::one());
    let reduce = |e: Expr| {
        let Ok(reduced) = e.fold(|node| {
            Ok::<Expr, Infallible>(match node {
                Node::Number(c) => (c % &n).into(),
                Node::Negate(a) => &minus_one * a,
                Node::Diff(a, b) => a + &minus_one * b,
                other => rebuild(other),
            })
        });
        reduced.simplify()
    };
    // The first pass turns minus signs into factors, and the second reduces the products.
    Ok(reduce(reduce(e.simplify()?)?)?)
}

/// The tree with this node at its root.
fn rebuild(node: Node<Expr, &Integer, &str>) -> Expr {
    match node {
        Node::Number(n) => n.clone().into(),
        Node::Variable(name) => variable(name),
        Node::Negate(a) => -a,
        Node::Sum(a, b) => a + b,
        Node::Diff(a, b) => a - b,
        Node::Prod(a, b) => a * b,
        Node::Quot(a, b) => a / b,
        Node::Pow(a, n) => a.pow(n).expect("the exponent was in a tree already"),
        _ => Expr::i(),
    }
}

pub fn variable(name: &str) -> Expr {
    Expr::variable(name).expect("the name comes from the grammar")
}

/// The first of `names` that is not taken.
pub fn fresh(names: impl IntoIterator<Item = String>, taken: &[String]) -> String {
    names
        .into_iter()
        .chain((1..).map(|k| format!("t{k}")))
        .find(|name| !taken.contains(name))
        .expect("there is no end of names")
}

pub fn inverse(e: &Expr) -> Outcome<Expr> {
    match modulus() {
        None => canonical(&(Expr::from(1) / e)),
        Some(_) if e.variables().is_empty() => Mod::<Given>::from_expr(e)?.inverse()?.to_expr(),
        Some(_) => Err(Failure::input(
            "with `--mod`, only numbers can be divided by; `quo` divides polynomials",
        )),
    }
}

/// A ring that scalars move into.
pub trait Scalar: CommutativeRing {
    fn from_expr(e: &Expr) -> Outcome<Self>;
    fn to_expr(&self) -> Outcome<Expr>;
}

/// The library's types read and write the same text as expressions do.
macro_rules! by_text {
    ($($ring:ty: $name:literal),+) => {$(
        impl Scalar for $ring {
            fn from_expr(e: &Expr) -> Outcome<Self> {
                e.to_string().parse().map_err(|error: values::ParseError| match error.cause() {
                    Some(cause @ Error::TooLarge { .. }) => cause.clone().into(),
                    _ => Failure::NoAnswer(format!("this needs {}, and `{e}` is not one", $name)),
                })
            }
            fn to_expr(&self) -> Outcome<Expr> {
                let e: Expr = self.to_string().parse().map_err(|error: values::ParseError| Failure::input(error.message()))?;
                canonical(&e)
            }
        }
    )+};
}

by_text!(
    Integer: "an integer",
    Gaussian: "a Gaussian integer",
    Rational: "a fraction",
    Exact: "a number",
    Mod<Given>: "a number",
    Polynomial<Exact>: "a polynomial",
    Polynomial<Mod<Given>>: "a polynomial"
);

/// Expressions as a ring. With `DIVIDES` it is the field of rational functions; without, only
/// numbers have inverses, which makes determinants avoid fractions.
#[derive(Clone, Debug, PartialEq)]
pub struct Symbolic<const DIVIDES: bool>(Expr);

/// The result of an algorithm, unless a step of it was refused.
pub fn checked<T>(result: Outcome<T>) -> Outcome<T> {
    REFUSAL.take().map_or(result, Err)
}

impl<const DIVIDES: bool> Symbolic<DIVIDES> {
    /// After a refusal everything is zero, so the algorithm ends at once.
    fn new(e: Expr) -> Self {
        match REFUSAL.take().map_or_else(|| canonical(&e), Err) {
            Ok(e) => Self(e),
            Err(failure) => {
                REFUSAL.set(Some(failure));
                Self::zero()
            }
        }
    }
}

impl<const DIVIDES: bool> AbelianGroup for Symbolic<DIVIDES> {
    fn zero() -> Self {
        Self(0.into())
    }
    fn plus(&self, other: &Self) -> Self {
        Self::new(&self.0 + &other.0)
    }
    fn negate(&self) -> Self {
        Self::new(-&self.0)
    }
}

impl<const DIVIDES: bool> Rng for Symbolic<DIVIDES> {
    fn times(&self, other: &Self) -> Self {
        Self::new(&self.0 * &other.0)
    }
}

impl<const DIVIDES: bool> Ring for Symbolic<DIVIDES> {
    fn one() -> Self {
        Self(1.into())
    }
    fn inverse(&self) -> values::Result<Self> {
        match self {
            _ if self.is_zero() => Err(Error::DivisionByZero),
            Self(e) if DIVIDES => Ok(Self::new(Expr::from(1) / e)),
            Self(e) if e.variables().is_empty() => {
                inverse(e).map(Self).map_err(|_| Error::NotInvertible)
            }
            _ => Err(Error::NotInvertible),
        }
    }
    /// Variables are taken to be real.
    fn conjugate(&self) -> Self {
        let Ok(flipped) = self.0.fold(|node| {
            Ok::<_, Infallible>(if node == Node::I { -Expr::i() } else { rebuild(node) })
        });
        Self::new(flipped)
    }
}

impl CommutativeRing for Symbolic<false> {}
tyalg::impl_field!(Symbolic<true>);

impl<const DIVIDES: bool> Scalar for Symbolic<DIVIDES>
where
    Self: CommutativeRing,
{
    fn from_expr(e: &Expr) -> Outcome<Self> {
        Ok(Self(e.clone()))
    }
    fn to_expr(&self) -> Outcome<Expr> {
        Ok(self.0.clone())
    }
}
