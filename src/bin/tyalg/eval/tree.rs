//! A question that has been checked. Each node knows its shape and what its ring must offer, and
//! each operator which operation it is, so evaluating and emitting decide none of that again.

use super::function::Function;
use std::collections::BTreeSet;
use tyalg::__private::read::Operator;
use tyalg::values::Rational;

/// The whole question.
pub struct Query {
    pub root: Node,
    pub modulus: Option<u64>,
    /// The variables that are written in it, in order.
    pub names: Vec<String>,
}

pub struct Node {
    /// The byte of the text at which it starts.
    pub position: usize,
    pub shape: Shape,
    pub needs: Needs,
    /// Its value, if it is a number as people type one: `3`, `-0.5` or `-1/2`.
    pub literal: Option<Rational>,
    pub kind: Kind,
}

pub enum Kind {
    Number(Rational),
    I,
    Variable(String),
    Negate(Box<Node>),
    /// A base, and an exponent that is computed among the integers.
    Power(Box<Node>, Box<Node>),
    Chain(Box<Node>, Vec<Link>),
    List(Vec<Node>),
    Ideal(Vec<Node>),
    Call(Function, Vec<Node>),
    /// A function that divides with remainder, in this domain.
    Divide(Function, Domain, Vec<Node>),
    /// The characteristic polynomial, in this variable.
    Charpoly(Box<Node>, String),
    /// The derivative by this variable.
    Diff(Box<Node>, String),
}

/// An operator with its right operand.
pub struct Link {
    pub operator: Operator,
    pub operands: Operands,
    pub right: Node,
}

/// What stands on the two sides of an operator. A divisor counts as its inverse.
#[derive(Clone, Copy, PartialEq)]
pub enum Operands {
    Scalars,
    ScalarAndList,
    ListAndScalar,
    MatrixAndVector,
    /// A vector counts as one row.
    Lists,
    Ideals,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Scalar,
    Vector,
    Matrix,
    Ideal,
    /// Any other list, which can only be printed.
    Nested,
}

/// Where division with remainder takes place.
#[derive(Clone, PartialEq)]
pub enum Domain {
    Integers,
    Gaussians,
    Residues,
    Polynomials(String),
}

/// What a ring must offer for a node and everything in it.
#[derive(Clone, Default)]
pub struct Needs {
    pub division: bool,
    pub remainders: bool,
    pub i: bool,
    /// Those that are written, and those that `charpoly` makes.
    pub variables: BTreeSet<String>,
}

impl Node {
    /// The node and everything inside it.
    pub fn descendants(&self) -> impl Iterator<Item = &Self> {
        let mut stack = vec![self];
        std::iter::from_fn(move || stack.pop().inspect(|next| stack.extend(next.kind.children())))
    }
}

impl Kind {
    pub fn children(&self) -> Vec<&Node> {
        match self {
            Self::Number(_) | Self::I | Self::Variable(_) => Vec::new(),
            Self::Negate(a) | Self::Charpoly(a, _) | Self::Diff(a, _) => vec![a],
            Self::Power(a, n) => vec![a, n],
            Self::Chain(first, rest) => {
                [&**first].into_iter().chain(rest.iter().map(|link| &link.right)).collect()
            }
            Self::List(items)
            | Self::Ideal(items)
            | Self::Call(_, items)
            | Self::Divide(.., items) => items.iter().collect(),
        }
    }
}

impl Link {
    pub fn is_sum(&self) -> bool {
        matches!(self.operator, Operator::Add | Operator::Subtract)
    }
}
