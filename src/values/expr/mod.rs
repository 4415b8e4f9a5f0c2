//! Symbolic expressions over exact numbers.

mod calculus;
mod canonical;
mod eval;
#[cfg(feature = "cli")]
pub(crate) mod functions;
mod gcd;
mod multivariate;
mod parse;
mod print;

pub use eval::powi;

use crate::values::numbers::meter::EXPONENT_LIMIT;
use crate::values::read::{Operator, is_name};
use crate::values::{AbelianGroup, Complex, Error, Integer, ParseError, Rational, Result, Ring};
use alloc::collections::{BTreeSet, VecDeque};
use alloc::{format, string::String, vec::Vec};

/// The numbers that expressions are over: complex fractions.
pub type Exact = Complex<Rational>;

/// The most nodes in a tree that an operation builds.
const NODE_LIMIT: usize = 2_000_000;

/// A tree of `+ − × ÷`, negation and integer powers, over numbers and named variables.
///
/// Its leaves are natural numbers, `i` and variables: −1/2 is the small tree that its text
/// denotes, so every tree prints as text that parses to the same tree. `==` compares trees;
/// [`simplify`](Self::simplify) first to compare functions.
///
/// ```
/// use tyalg::values::Expr;
/// let e: Expr = "-(3*x-5)*2".parse()?;
/// assert_eq!(e.to_prefix(), "* neg - * 3 x 5 2");
/// assert_eq!(e.simplify()?.to_string(), "-6*x + 10");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Expr {
    /// The nodes in postfix order. Nothing recurses, so no depth can exhaust the stack.
    nodes: VecDeque<Node<(), Integer, String>>,
}

/// One node of an [`Expr`], with a `T` for each child.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Node<T, Number, Name> {
    /// A natural number.
    Number(Number),
    /// The imaginary unit.
    I,
    /// A variable.
    Variable(Name),
    /// −a
    Negate(T),
    /// a + b
    Sum(T, T),
    /// a − b
    Diff(T, T),
    /// a·b
    Prod(T, T),
    /// a ÷ b
    Quot(T, T),
    /// aⁿ
    Pow(T, i64),
}

/// A node as [`Expr::fold`] shows it.
type Seen<'a, T> = Node<T, &'a Integer, &'a str>;

impl Expr {
    fn leaf(node: Node<(), Integer, String>) -> Self {
        Self { nodes: [node].into() }
    }

    fn under(mut self, node: Node<(), Integer, String>) -> Self {
        self.nodes.push_back(node);
        self
    }

    /// The smaller tree moves into the larger, so that building is quick from either side.
    #[doc(hidden)]
    pub fn join(mut self, operator: Operator, mut right: Self) -> Self {
        if self.nodes.len() >= right.nodes.len() {
            self.nodes.append(&mut right.nodes);
        } else {
            self.nodes.into_iter().rev().for_each(|node| right.nodes.push_front(node));
            self = right;
        }
        self.under(match operator {
            Operator::Add => Node::Sum((), ()),
            Operator::Subtract => Node::Diff((), ()),
            Operator::Multiply => Node::Prod((), ()),
            Operator::Divide => Node::Quot((), ()),
        })
    }

    /// The variable with this name: a letter, then letters, digits and underscores, and not `i`.
    pub fn variable(name: &str) -> core::result::Result<Self, ParseError> {
        if name == "i" || !is_name(name) {
            return Err(ParseError::new(
                0,
                format!("expected the name of a variable, found `{name}`"),
            ));
        }
        Ok(Self::named(name))
    }

    pub(crate) fn named(name: &str) -> Self {
        Self::leaf(Node::Variable(name.into()))
    }

    /// The imaginary unit.
    pub fn i() -> Self {
        Self::leaf(Node::I)
    }

    /// selfⁿ; an error if |n| is above 10⁸.
    pub fn pow(self, n: i64) -> Result<Self> {
        if n.unsigned_abs() > EXPONENT_LIMIT {
            return Err(Error::too_large("an exponent", EXPONENT_LIMIT));
        }
        Ok(self.under(Node::Pow((), n)))
    }

    /// The result of `visit` at the root, where each node sees the results at its children.
    /// It stops at the first error.
    ///
    /// ```
    /// use tyalg::values::{Expr, Node};
    /// let leaves = "x*x + 3".parse::<Expr>().unwrap().fold(|node| match node {
    ///     Node::Negate(a) | Node::Pow(a, _) => Ok::<_, ()>(a),
    ///     Node::Sum(a, b) | Node::Diff(a, b) | Node::Prod(a, b) | Node::Quot(a, b) => Ok(a + b),
    ///     _ => Ok(1),
    /// });
    /// assert_eq!(leaves, Ok(3));
    /// ```
    pub fn fold<'a, T, E>(
        &'a self,
        mut visit: impl FnMut(Node<T, &'a Integer, &'a str>) -> core::result::Result<T, E>,
    ) -> core::result::Result<T, E> {
        fn pop<T>(stack: &mut Vec<T>) -> T {
            stack.pop().expect("the nodes are a tree in postfix order")
        }
        let mut stack = Vec::new();
        for node in &self.nodes {
            let mut binary = |make: fn(T, T) -> Seen<'a, T>| {
                let right = pop(&mut stack);
                make(pop(&mut stack), right)
            };
            let seen = match node {
                Node::Number(n) => Node::Number(n),
                Node::I => Node::I,
                Node::Variable(name) => Node::Variable(name.as_str()),
                Node::Sum(..) => binary(Node::Sum),
                Node::Diff(..) => binary(Node::Diff),
                Node::Prod(..) => binary(Node::Prod),
                Node::Quot(..) => binary(Node::Quot),
                Node::Negate(()) => Node::Negate(pop(&mut stack)),
                Node::Pow((), n) => Node::Pow(pop(&mut stack), *n),
            };
            stack.push(visit(seen)?);
        }
        Ok(pop(&mut stack))
    }

    /// The names of the variables, in order and each once.
    pub fn variables(&self) -> Vec<&str> {
        let names = self
            .nodes
            .iter()
            .filter_map(|node| if let Node::Variable(name) = node { Some(&**name) } else { None });
        BTreeSet::from_iter(names).into_iter().collect()
    }

    /// This tree with `value` in place of the variable `name`.
    pub fn substitute(&self, name: &str, value: &Self) -> Result<Self> {
        let mut nodes = VecDeque::new();
        for node in &self.nodes {
            match node {
                Node::Variable(other) if other == name => nodes.extend(value.nodes.iter().cloned()),
                _ => nodes.push_back(node.clone()),
            }
            within_limit(nodes.len())?;
        }
        Ok(Self { nodes })
    }

    fn is(&self, n: u8) -> bool {
        self.nodes.len() == 1 && self.nodes[0] == Node::Number(n.into())
    }
}

fn within_limit(nodes: usize) -> Result<()> {
    if nodes > NODE_LIMIT {
        Err(Error::too_large("nodes in an expression", NODE_LIMIT as u64))
    } else {
        Ok(())
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $operator:ident;)+) => {$(
        impl<Right: Into<Expr>> core::ops::$trait<Right> for Expr {
            type Output = Expr;
            fn $method(self, right: Right) -> Expr {
                self.join(Operator::$operator, right.into())
            }
        }

        impl<Right: Into<Expr>> core::ops::$trait<Right> for &Expr {
            type Output = Expr;
            fn $method(self, right: Right) -> Expr {
                self.clone().join(Operator::$operator, right.into())
            }
        }
    )+};
}

operators! {
    Add add Add;
    Sub sub Subtract;
    Mul mul Multiply;
    Div div Divide;
}

impl core::ops::Neg for Expr {
    type Output = Expr;
    fn neg(self) -> Expr {
        self.under(Node::Negate(()))
    }
}

impl core::ops::Neg for &Expr {
    type Output = Expr;
    fn neg(self) -> Expr {
        -self.clone()
    }
}

impl From<&Expr> for Expr {
    fn from(e: &Expr) -> Self {
        e.clone()
    }
}

impl From<Integer> for Expr {
    fn from(n: Integer) -> Self {
        let magnitude = Self::leaf(Node::Number(n.abs()));
        if n.is_negative() { -magnitude } else { magnitude }
    }
}

impl From<i64> for Expr {
    fn from(n: i64) -> Self {
        Integer::from(n).into()
    }
}

impl From<Rational> for Expr {
    fn from(q: Rational) -> Self {
        let top = Self::from(q.numerator().clone());
        if q.denominator().is_one() { top } else { top / q.denominator().clone() }
    }
}

/// The number in its simplest form: `2`, `-1/5`, `i` or `1 + 2/5*i`.
impl From<Exact> for Expr {
    fn from(z: Exact) -> Self {
        if z.is_zero() { 0.into() } else { canonical::add_term(None, &z, Vec::new()) }
    }
}
