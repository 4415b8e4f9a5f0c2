//! Queries made only of arithmetic and derivatives in variables, which become `expr!` types.

use super::emit::{exponent, fraction, literal, within_chain_limit};
use super::function::Function;
use super::scalar::{modulus, variable};
use super::tower::called;
use super::{Query, descendants};
use crate::failure::{Failure, Outcome};
use tyalg::__private::read::{Form, Operator, Syntax, exponent as read_exponent};
use tyalg::values::{Error, Expr, Node, Ring};

const LETTERS: &str = "abcdefghjklmnopqrstuvwxyz";

pub type Renaming = Vec<(String, String)>;

/// The type of the answer, and pairs of a letter and the variable that it stands for; or `None`
/// if the query is of another kind.
pub fn answer(query: &Query) -> Outcome<Option<(String, Renaming)>> {
    let is_plain = |part: &Syntax| match &part.form {
        Form::List(_) | Form::Ideal(_) => false,
        Form::Call(..) => called(part) == Some(Function::Diff),
        _ => true,
    };
    if query.names.is_empty() || modulus().is_some() || !descendants(&query.syntax).all(is_plain) {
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

    let (code, tree) = Writer(&renaming).type_of(&query.syntax)?;
    let answer = if is_polynomial(&tree) {
        format!("Simplify<{code}>")
    } else if tree.simplify().is_ok_and(|simplest| simplest == tree) {
        code
    } else {
        return Err(Failure::beyond("simplifying an expression that is not a polynomial"));
    };
    Ok(Some((answer, renaming)))
}

/// Writes syntax in infix, with each name replaced by its partner.
pub struct Writer<'a>(pub &'a Renaming);

impl Writer<'_> {
    /// The type for the syntax, and the tree that it will be, which says how to finish it.
    fn type_of(&self, syntax: &Syntax) -> Outcome<(String, Expr)> {
        let Form::Call(_, arguments) = &syntax.form else {
            let (text, tree) = self.infix(syntax)?;
            return Ok((format!("expr!({text})"), tree));
        };
        let ((code, tree), (x, _)) = (self.type_of(&arguments[0])?, self.infix(&arguments[1])?);
        if !self.0.iter().any(|pair| pair.0 == x) {
            return Err(arguments[1].unexpected("a variable").into());
        }
        // The derivative of a constant is 0 whether or not the constant has a value.
        if matches!(tree.simplify(), Err(Error::DivisionByZero)) {
            return Ok((format!("Simplify<{code}>"), tree));
        }
        Ok((format!("Differentiate<{code}, expr!({x})>"), tree.differentiate(&x)?))
    }

    /// The syntax as `expr!` and `calc!` read it.
    pub fn infix(&self, syntax: &Syntax) -> Outcome<(String, Expr)> {
        let operand = |part: &Syntax, bare: bool| {
            let is_atom = matches!(part.form, Form::Name(_) | Form::Call(..))
                || matches!(&part.form, Form::Number(n) if n.denominator().is_one());
            self.infix(part).map(|(text, tree)| {
                (if bare || is_atom { text } else { format!("({text})") }, tree)
            })
        };
        Ok(match &syntax.form {
            Form::Number(n) => (fraction(n)?, n.clone().into()),
            Form::Name(name) => match self.0.iter().find(|pair| pair.1 == *name) {
                Some((letter, _)) => (letter.clone(), variable(letter)),
                None => ("i".into(), Expr::i()),
            },
            Form::Negate(a) => operand(a, matches!(a.form, Form::Power(..)))
                .map(|(text, tree)| (format!("-{text}"), -tree))?,
            Form::Power(base, n) => {
                let value = read_exponent(n, &Default::default())?;
                let written = if literal(n).is_some() {
                    value.to_string()
                } else {
                    format!("{{{}}}", exponent(n)?)
                };
                let (text, tree) = operand(base, false)?;
                (format!("{text}^{written}"), tree.pow(value)?)
            }
            Form::Chain(first, rest) => {
                within_chain_limit(rest.len())?;
                let is_sum = |rest: &[(Operator, Syntax)]| {
                    matches!(rest[0].0, Operator::Add | Operator::Subtract)
                };
                let link = |part: &Syntax| match &part.form {
                    Form::Chain(_, inner) => operand(part, is_sum(rest) && !is_sum(inner)),
                    form => operand(part, !matches!(form, Form::Number(_))),
                };
                rest.iter().try_fold(link(first)?, |(left, a), (operator, part)| {
                    let ((right, b), symbol) =
                        (link(part)?, ["+", "-", "*", "/"][*operator as usize]);
                    Ok::<_, Failure>((format!("{left} {symbol} {right}"), a.join(*operator, b)))
                })?
            }
            _ => self.type_of(syntax).map(|(code, tree)| (format!("{{{code}}}"), tree))?,
        })
    }
}

/// Whether no variable is in a divisor.
fn is_polynomial(e: &Expr) -> bool {
    let has_variable = |node| match node {
        Node::Quot(_, true) | Node::Pow(true, ..0) => Err(()),
        Node::Sum(a, b) | Node::Diff(a, b) | Node::Prod(a, b) | Node::Quot(a, b) => Ok(a || b),
        Node::Negate(a) | Node::Pow(a, _) => Ok(a),
        leaf => Ok(matches!(leaf, Node::Variable(_))),
    };
    e.fold(has_variable).is_ok()
}
