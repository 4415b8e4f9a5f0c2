//! Scalars are expressions in canonical form. For an algorithm they move into one of the
//! library's rings, and back.

use super::residue::Residue;
use crate::failure::{Failure, Outcome};
use std::convert::Infallible;
use std::fmt::Display;
use std::str::FromStr;
use tyalg::values::{Error, Expr, Integer, Node, ParseError, Rational, Ring};

/// The arithmetic of a question: exact, or modulo a number.
#[derive(Clone, Copy)]
pub struct Scalars {
    pub modulus: Option<u64>,
}

impl Scalars {
    pub fn require_prime(self) -> Outcome<()> {
        match self.modulus {
            Some(n) if !Integer::from(n).is_prime()? => {
                Err(Failure::NoAnswer(format!("this needs division, and {n} is not a prime")))
            }
            _ => Ok(()),
        }
    }

    pub fn number(self, n: &Rational) -> Outcome<Expr> {
        match self.modulus {
            None => Ok(n.clone().into()),
            Some(_) => self.canonical(
                &(self.inverse(&n.denominator().clone().into())? * n.numerator().clone()),
            ),
        }
    }

    /// The canonical form. Modulo N the expression is a polynomial with whole coefficients.
    pub fn canonical(self, e: &Expr) -> Outcome<Expr> {
        let Some(n) = self.modulus.map(Integer::from) else { return Ok(e.simplify()?) };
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

    pub fn inverse(self, e: &Expr) -> Outcome<Expr> {
        match self.modulus {
            None => self.canonical(&(Expr::from(1) / e)),
            Some(n) if e.variables().is_empty() => Ok(residue(e, n)?.inverse()?.value().into()),
            Some(_) => Err(Failure::input(
                "with `--mod`, only numbers can be divided by; `quo` divides polynomials",
            )),
        }
    }

    /// The scalar of an element of one of the library's rings, which print as expressions do.
    pub fn of(self, x: &impl Display) -> Outcome<Expr> {
        self.canonical(
            &x.to_string().parse().map_err(|error: ParseError| Failure::input(error.message()))?,
        )
    }
}

/// A scalar in one of the library's rings, whose elements have this name.
pub fn read<R: FromStr<Err = ParseError>>(e: &Expr, name: &str) -> Outcome<R> {
    e.to_string().parse().map_err(|error: ParseError| match error.cause() {
        Some(cause @ Error::TooLarge { .. }) => cause.clone().into(),
        _ => Failure::NoAnswer(format!("this needs {name}, and `{e}` is not one")),
    })
}

pub fn residue(e: &Expr, modulus: u64) -> Outcome<Residue> {
    Ok(Residue::new(&read(e, "a number")?, modulus))
}

pub fn has_i(e: &Expr) -> bool {
    e.fold(|node| if matches!(node, Node::I) { Err(()) } else { Ok(()) }).is_err()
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
