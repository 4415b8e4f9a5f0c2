//! Writing a tree as `expr!` and `calc!` read it. A question made only of arithmetic and
//! derivatives in variables becomes an `expr!` type.

use super::check::Renaming;
use super::emit::{exponent, fraction, within_chain_limit};
use super::evaluate;
use super::scalar::variable;
use super::tree::{Kind, Node, Query};
use crate::failure::{Failure, Outcome};
use tyalg::values::{self, Error, Expr, Ring};

const LETTERS: &str = "abcdefghjklmnopqrstuvwxyz";

/// The type of the answer, and pairs of a letter and the variable that it stands for; or `None`
/// if the query is of another kind.
pub fn answer(query: &Query) -> Outcome<Option<(String, Renaming)>> {
    let is_plain = |part: &Node| {
        !matches!(
            part.kind,
            Kind::List(_) | Kind::Ideal(_) | Kind::Call(..) | Kind::Divide(..) | Kind::Charpoly(..)
        )
    };
    if query.names.is_empty() || query.modulus.is_some() || !query.root.descendants().all(is_plain)
    {
        return Ok(None);
    }
    let letters = || LETTERS.chars().map(String::from);
    let mut spare = letters().filter(|letter| !query.names.contains(letter));
    let letter_for = |name: &String| {
        Some((letters().find(|letter| letter == name).or_else(|| spare.next())?, name.clone()))
    };
    let renaming: Option<Renaming> = query.names.iter().map(letter_for).collect();
    let renaming = renaming
        .ok_or_else(|| Failure::beyond(format!("more than {} variables", LETTERS.len())))?;

    let (code, tree) = Writer(&renaming).type_of(&query.root)?;
    let answer = if is_polynomial(&tree) {
        format!("Simplify<{code}>")
    } else if tree.simplify().is_ok_and(|simplest| simplest == tree) {
        code
    } else {
        return Err(Failure::beyond("simplifying an expression that is not a polynomial"));
    };
    Ok(Some((answer, renaming)))
}

/// Writes a tree in infix, with each name replaced by its partner.
pub struct Writer<'a>(pub &'a Renaming);

impl Writer<'_> {
    fn partner<'a>(&'a self, name: &'a str) -> &'a str {
        self.0.iter().find(|pair| pair.1 == name).map_or(name, |pair| &pair.0)
    }

    /// The type for the node, and the tree that it will be, which says how to finish it.
    fn type_of(&self, node: &Node) -> Outcome<(String, Expr)> {
        let Kind::Diff(f, x) = &node.kind else {
            let (text, tree) = self.infix(node)?;
            return Ok((format!("expr!({text})"), tree));
        };
        let ((code, tree), x) = (self.type_of(f)?, self.partner(x));
        // The derivative of a constant is 0 whether or not the constant has a value.
        if matches!(tree.simplify(), Err(Error::DivisionByZero)) {
            return Ok((format!("Simplify<{code}>"), tree));
        }
        Ok((format!("Differentiate<{code}, expr!({x})>"), tree.differentiate(x)?))
    }

    pub fn infix(&self, node: &Node) -> Outcome<(String, Expr)> {
        let operand = |part: &Node, bare: bool| {
            let is_atom = match &part.kind {
                Kind::Number(n) => n.denominator().is_one(),
                kind => matches!(kind, Kind::I | Kind::Variable(_) | Kind::Diff(..)),
            };
            let (text, tree) = self.infix(part)?;
            Ok::<_, Failure>((if bare || is_atom { text } else { format!("({text})") }, tree))
        };
        Ok(match &node.kind {
            Kind::Number(n) => (fraction(n)?, n.clone().into()),
            Kind::I => (self.partner("i").into(), Expr::i()),
            Kind::Variable(name) => (self.partner(name).into(), variable(self.partner(name))),
            Kind::Negate(a) => operand(a, matches!(a.kind, Kind::Power(..)))
                .map(|(text, tree)| (format!("-{text}"), -tree))?,
            Kind::Power(base, n) => {
                let (value, (text, tree)) = (evaluate::exponent(n)?, operand(base, false)?);
                let written = if n.literal.is_some() {
                    value.to_string()
                } else {
                    format!("{{{}}}", exponent(n)?)
                };
                (format!("{text}^{written}"), tree.pow(value)?)
            }
            Kind::Chain(first, rest) => {
                within_chain_limit(rest.len())?;
                let member = |part: &Node| match &part.kind {
                    Kind::Chain(_, inner) => operand(part, rest[0].is_sum() && !inner[0].is_sum()),
                    kind => operand(part, !matches!(kind, Kind::Number(_))),
                };
                rest.iter().try_fold(member(first)?, |(left, a), link| {
                    let ((right, b), symbol) =
                        (member(&link.right)?, ["+", "-", "*", "/"][link.operator as usize]);
                    Ok::<_, Failure>((format!("{left} {symbol} {right}"), a.join(link.operator, b)))
                })?
            }
            Kind::Diff(..) => {
                self.type_of(node).map(|(code, tree)| (format!("{{{code}}}"), tree))?
            }
            _ => return Err(Failure::beyond("this kind of expression")),
        })
    }
}

/// Whether no variable is in a divisor.
fn is_polynomial(e: &Expr) -> bool {
    use values::Node;
    let has_variable = |node| match node {
        Node::Quot(_, true) | Node::Pow(true, ..0) => Err(()),
        Node::Sum(a, b) | Node::Diff(a, b) | Node::Prod(a, b) | Node::Quot(a, b) => Ok(a || b),
        Node::Negate(a) | Node::Pow(a, _) => Ok(a),
        leaf => Ok(matches!(leaf, Node::Variable(_))),
    };
    e.fold(has_variable).is_ok()
}
