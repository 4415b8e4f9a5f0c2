//! From text to a tree.

use super::Expr;
use crate::values::ParseError;
use crate::values::numbers::meter::Meter;
use crate::values::read::{Form, Parsed, Syntax, exponent, expression};
use core::str::FromStr;

fn tree(syntax: &Syntax, meter: &Meter) -> Parsed<Expr> {
    match &syntax.form {
        Form::Number(n) => Ok(n.clone().into()),
        Form::Name(name) if name == "i" => Ok(Expr::i()),
        Form::Name(name) => Ok(Expr::named(name)),
        Form::Negate(operand) => Ok(-tree(operand, meter)?),
        Form::Power(base, n) => tree(base, meter)?
            .pow(exponent(n, meter)?)
            .map_err(|error| ParseError::because(n.position, error)),
        Form::Chain(first, rest) => {
            rest.iter().try_fold(tree(first, meter)?, |left, (operator, right)| {
                Ok(left.join(*operator, tree(right, meter)?))
            })
        }
        _ => Err(syntax.unexpected("a number or a variable")),
    }
}

/// An exponent is evaluated as it is read, so `2^3^2` is the tree of `2^9`.
impl FromStr for Expr {
    type Err = ParseError;
    fn from_str(text: &str) -> Parsed<Self> {
        tree(&expression(text)?, &Meter::default())
    }
}
