//! Differentiation.

use super::{Expr, Node, Seen, within_limit};
use crate::values::Result;

// The operations, leaving out zeros and ones.

fn negate(a: Expr) -> Expr {
    if a.is(0) { a } else { -a }
}

fn plus(a: Expr, b: Expr) -> Expr {
    match (a.is(0), b.is(0)) {
        (true, _) => b,
        (_, true) => a,
        _ => a + b,
    }
}

fn minus(a: Expr, b: Expr) -> Expr {
    match (a.is(0), b.is(0)) {
        (_, true) => a,
        (true, _) => -b,
        _ => a - b,
    }
}

fn times(a: &Expr, b: &Expr) -> Expr {
    if a.is(0) || b.is(1) {
        a.clone()
    } else if b.is(0) || a.is(1) {
        b.clone()
    } else {
        a * b
    }
}

fn over(a: Expr, b: &Expr) -> Expr {
    if a.is(0) { a } else { a / b }
}

fn power(a: &Expr, n: i64) -> Result<Expr> {
    match n {
        0 => Ok(1.into()),
        1 => Ok(a.clone()),
        _ => a.clone().pow(n),
    }
}

/// A node and its derivative, from the same of its children.
fn with_derivative(node: Seen<'_, (Expr, Expr)>, x: &str) -> Result<(Expr, Expr)> {
    let (derivative, tree) = match node {
        Node::Number(n) => (0.into(), n.clone().into()),
        Node::I => (0.into(), Expr::i()),
        Node::Variable(name) => (i64::from(name == x).into(), Expr::named(name)),
        Node::Negate((a, da)) => (negate(da), -a),
        Node::Sum((a, da), (b, db)) => (plus(da, db), a + b),
        Node::Diff((a, da), (b, db)) => (minus(da, db), a - b),
        Node::Prod((a, da), (b, db)) => (plus(times(&da, &b), times(&a, &db)), a * b),
        Node::Quot((a, da), (b, db)) if db.is(0) => (over(da, &b), a / b),
        Node::Quot((a, da), (b, db)) => {
            (over(minus(times(&da, &b), times(&a, &db)), &power(&b, 2)?), a / b)
        }
        Node::Pow((a, da), n) if n == 0 || da.is(0) => (0.into(), a.pow(n)?),
        Node::Pow((a, da), n) => (times(&times(&n.into(), &power(&a, n - 1)?), &da), a.pow(n)?),
    };
    Ok((tree, derivative))
}

impl Expr {
    /// The derivative by the variable `x`, with zeros and ones left out but not simplified.
    ///
    /// ```
    /// use tyalg::values::Expr;
    /// assert_eq!("x^3 + 2x".parse::<Expr>()?.differentiate("x")?.to_string(), "3*x^2 + 2");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn differentiate(&self, x: &str) -> Result<Self> {
        // Only products, quotients and powers copy their operands, so their sizes bound the work.
        let mut copied = 0;
        let visit = |node: Seen<'_, (Self, Self)>| {
            let copies = matches!(node, Node::Prod(..) | Node::Quot(..) | Node::Pow(..));
            let (tree, derivative) = with_derivative(node, x)?;
            copied += if copies { derivative.nodes.len() } else { 0 };
            within_limit(derivative.nodes.len().max(copied / 10)).map(|()| (tree, derivative))
        };
        Ok(self.fold(visit)?.1)
    }
}
