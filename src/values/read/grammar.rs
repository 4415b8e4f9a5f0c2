//! Expressions, by recursive descent.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed | power }      side by side is a product
//! signed  = ("-" | "+") signed | power
//! power   = atom [ "^" signed | superscript ]
//! atom    = number [ "!" ] | name | name "(" arguments ")" | "(" sum ")" | list | "<" arguments ">"
//! ```

use super::token::{Kind, Token, is_blank, next_token, single_letters};
use super::{Form, Operator, ParseError, Parsed, Syntax};
use crate::values::{Error, Integer, Rational, Ring};
use alloc::string::{String, ToString};
use alloc::{boxed::Box, format, vec::Vec};
use core::cell::OnceCell;

/// The most brackets, signs and powers that may be open at once.
pub const NESTING_LIMIT: usize = 100;
const FACTORIAL_LIMIT: u32 = 5000;

pub struct Parser<'a> {
    pub source: &'a str,
    pub token: Token<'a>,
    depth: usize,
    /// Whether white space can end an expression, as it does between the entries of a row.
    pub in_row: bool,
    /// How many lists are open, and how many tables: bare rows count as a table too.
    pub lists: usize,
    pub tables: usize,
    /// How many more entries the matrix that is open may have, and how many any may.
    pub room: usize,
    pub most_entries: usize,
    letters: OnceCell<Vec<char>>,
}

/// Reads a text that is one expression.
pub fn expression(source: &str) -> Parsed<Syntax> {
    expression_within(source, usize::MAX)
}

/// The same, stopping at a matrix with more entries than this.
pub fn expression_within(source: &str, most_entries: usize) -> Parsed<Syntax> {
    let mut parser = Parser::new(source, 0, most_entries)?;
    let syntax = parser.sum(false)?;
    if parser.token.kind == Kind::End {
        Ok(syntax)
    } else {
        Err(parser.unexpected("an operator or the end"))
    }
}

fn chain(first: Syntax, rest: Vec<(Operator, Syntax)>) -> Syntax {
    if rest.is_empty() {
        first
    } else {
        Syntax { position: first.position, form: Form::Chain(Box::new(first), rest) }
    }
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a str, from: usize, most_entries: usize) -> Parsed<Self> {
        Ok(Self {
            source,
            token: next_token(source, from)?,
            depth: 0,
            in_row: false,
            lists: 0,
            tables: 0,
            room: most_entries,
            most_entries,
            letters: OnceCell::new(),
        })
    }

    /// Moves on, and returns the token that was current.
    pub fn advance(&mut self) -> Parsed<Token<'a>> {
        let next = next_token(self.source, self.token.position + self.token.text.len())?;
        Ok(core::mem::replace(&mut self.token, next))
    }

    pub fn expect(&mut self, symbol: char) -> Parsed<()> {
        if self.token.is(symbol) {
            self.advance().map(drop)
        } else {
            Err(self.unexpected(&format!("`{symbol}`")))
        }
    }

    /// The error for the current token. A comma between digits gets both its readings.
    fn unexpected(&self, expected: &str) -> ParseError {
        self.decimal_comma(self.token.position).unwrap_or_else(|| self.token.unexpected(expected))
    }

    /// The error for a comma at `position`, if it has digits close on both sides.
    pub fn decimal_comma(&self, position: usize) -> Option<ParseError> {
        let (before, after) =
            (&self.source[..position], self.source[position..].strip_prefix(',')?);
        let is_digit = |c: char| c.is_ascii_digit();
        let left = &before[before.trim_end_matches(is_digit).len()..];
        let right = &after[..after.len() - after.trim_start_matches(is_digit).len()];
        let other = if right.len() == 3 {
            format!("`{left}{right}`")
        } else {
            format!("the two entries `{left}, {right}`")
        };
        (!left.is_empty() && !right.is_empty()).then(|| {
            ParseError::ambiguous(
                position,
                &format!("{left},{right}"),
                &format!("`{left}.{right}`"),
                &other,
            )
        })
    }

    /// The text from `position` up to the current token.
    pub fn since(&self, position: usize) -> &'a str {
        self.source[position..self.token.position].trim_end_matches(is_blank)
    }

    pub fn sum(&mut self, in_row: bool) -> Parsed<Syntax> {
        let outer = core::mem::replace(&mut self.in_row, in_row);
        let (first, mut rest) = (self.product()?, Vec::new());
        while (self.token.is('+') || self.token.is('-')) && !self.starts_next_entry() {
            self.refuse_loose_sign()?;
            let operator = if self.operator()? == Kind::Symbol('+') {
                Operator::Add
            } else {
                Operator::Subtract
            };
            rest.push((operator, self.product()?));
        }
        self.in_row = outer;
        Ok(chain(first, rest))
    }

    /// In a row, `1 -2` is two entries and `1 - 2` is one; a tab or a new line always separates.
    fn starts_next_entry(&self) -> bool {
        let spaced_after =
            self.source[self.token.position + self.token.text.len()..].starts_with(is_blank);
        self.in_row
            && !self.token.gap.is_empty()
            && (!spaced_after || self.token.gap.contains(['\t', '\n', '\r']))
    }

    fn product(&mut self) -> Parsed<Syntax> {
        let (first, mut rest) = (self.signed()?, Vec::<(Operator, Syntax)>::new());
        loop {
            let starts_factor = self.token.kind == Kind::Name || self.token.is('(');
            if self.token.is('*') || self.token.is('/') {
                let operator = if self.operator()? == Kind::Symbol('*') {
                    Operator::Multiply
                } else {
                    Operator::Divide
                };
                rest.push((operator, self.signed()?));
            } else if starts_factor && (!self.in_row || self.token.gap.is_empty()) {
                self.refuse_joined_letters()?;
                let factor = self.power()?;
                if let Some((Operator::Divide, divisor)) = rest.last() {
                    return Err(self.divided_product(
                        first.position,
                        divisor.position,
                        factor.position,
                    ));
                }
                rest.push((Operator::Multiply, factor));
            } else {
                return Ok(chain(first, rest));
            }
        }
    }

    /// `1/2x`
    fn divided_product(&self, start: usize, divisor: usize, factor: usize) -> ParseError {
        let (top, bottom, factor_text) = (
            &self.source[start..divisor],
            self.source[divisor..factor].trim_end(),
            self.since(factor),
        );
        let (one, other) = (
            format!("`({top}{bottom})*{factor_text}`"),
            format!("`{top}({bottom}*{factor_text})`"),
        );
        ParseError::ambiguous(factor, self.since(start), &one, &other)
    }

    /// The `xy` of `2xy`, in a text that also has `x` and `y`.
    fn refuse_joined_letters(&self) -> Parsed<()> {
        let name = self.token.text;
        let is_variable = |c| {
            c == 'i'
                || self
                    .letters
                    .get_or_init(|| single_letters(self.source))
                    .binary_search(&c)
                    .is_ok()
        };
        if self.token.kind == Kind::Name
            && name.chars().nth(1).is_some()
            && name.chars().all(is_variable)
        {
            let product = name.chars().map(String::from).collect::<Vec<_>>().join("*");
            let (one, other) =
                (format!("`{product}`"), format!("one variable (then write `*{name}`)"));
            return Err(ParseError::ambiguous(self.token.position, name, &one, &other));
        }
        Ok(())
    }

    /// Runs `inner` one level deeper. Every recursion of the grammar passes through here.
    pub fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == NESTING_LIMIT {
            return Err(ParseError::because(
                self.token.position,
                Error::too_large("nesting", NESTING_LIMIT as u64),
            ));
        }
        self.depth += 1;
        let result = inner(self);
        self.depth -= 1;
        result
    }

    fn signed(&mut self) -> Parsed<Syntax> {
        if !self.token.is('-') && !self.token.is('+') {
            return self.power();
        }
        let (position, sign) = (self.token.position, self.operator()?);
        let operand = self.nested(Self::signed)?;
        let form =
            if sign == Kind::Symbol('-') { Form::Negate(Box::new(operand)) } else { operand.form };
        Ok(Syntax { position, form })
    }

    fn power(&mut self) -> Parsed<Syntax> {
        let base = self.atom()?;
        let exponent = match self.token.kind.clone() {
            Kind::Symbol('^') => self.operator().and_then(|_| self.nested(Self::signed))?,
            Kind::Superscript(n) => {
                let position = self.advance()?.position;
                let magnitude = Syntax { position, form: Form::Number(n.abs().into()) };
                if n.is_negative() {
                    Syntax { position, form: Form::Negate(Box::new(magnitude)) }
                } else {
                    magnitude
                }
            }
            Kind::Name if self.token.text == "ᵀ" => {
                Syntax { position: self.advance()?.position, form: Form::Name("T".into()) }
            }
            _ => return Ok(base),
        };
        Ok(Syntax {
            position: base.position,
            form: Form::Power(Box::new(base), Box::new(exponent)),
        })
    }

    fn atom(&mut self) -> Parsed<Syntax> {
        if !matches!(
            self.token.kind,
            Kind::Number(_) | Kind::Name | Kind::Symbol('(' | '[' | '{' | '<')
        ) {
            return Err(self.token.unexpected("a number, a name or an opening bracket"));
        }
        let token = self.advance()?;
        if !matches!(token.kind, Kind::Symbol(_)) {
            self.refuse_atom(token.text, token.position)?;
        }
        // `x(x + 1)` is a product, and `det(…)` a call.
        let is_call = self.token.is('(')
            && token.text.chars().nth(1).is_some()
            && (!self.in_row || self.token.gap.is_empty());
        let form = match token.kind {
            Kind::Number(value) if self.token.is('!') => Form::Number(self.factorial(&value)?),
            Kind::Number(value) => Form::Number(value),
            Kind::Name if is_call => {
                self.advance()?;
                let mut arguments = self.nested(|parser| parser.arguments(')'))?;
                let is_list = |it: &Syntax| matches!(it.form, Form::List(_));
                match (token.text, &arguments[..]) {
                    ("Matrix" | "matrix" | "array", [rows]) if is_list(rows) => {
                        arguments.remove(0).form
                    }
                    ("matrix", rows @ [_, ..]) if rows.iter().all(is_list) => Form::List(arguments),
                    (name, _) => Form::Call(name.to_string(), arguments),
                }
            }
            Kind::Symbol('(') => {
                let inner = self.nested(|parser| parser.sum(false))?;
                self.expect(')').map(|()| inner.form)?
            }
            Kind::Symbol('[') => self.nested(|parser| parser.list(']'))?,
            Kind::Symbol('{') => self.nested(|parser| parser.list('}'))?,
            Kind::Symbol(_) => Form::Ideal(self.nested(|parser| parser.arguments('>'))?),
            _ if token.text == "ⅈ" => Form::Name("i".into()),
            _ if token.text == "ᵀ" => {
                return Err(token.unexpected("a number, a name or an opening bracket"));
            }
            _ => Form::Name(token.text.to_string()),
        };
        if self.token.is('!') {
            return Err(ParseError::new(
                self.token.position,
                "a factorial is one `!` after a natural number that is written out",
            ));
        }
        Ok(Syntax { position: token.position, form })
    }

    /// Takes the `!` after `n`.
    fn factorial(&mut self, n: &Rational) -> Parsed<Rational> {
        let position = self.advance()?.position;
        match u32::try_from(n.numerator()) {
            _ if !n.denominator().is_one() => {
                Err(ParseError::new(position, "only a natural number has a factorial"))
            }
            Ok(n @ ..=FACTORIAL_LIMIT) => Ok(Integer::product((1..=n).map(Integer::from)).into()),
            _ => Err(ParseError::because(
                position,
                Error::too_large("a factorial", FACTORIAL_LIMIT.into()),
            )),
        }
    }

    fn arguments(&mut self, close: char) -> Parsed<Vec<Syntax>> {
        let (mut arguments, mut commas) = (Vec::new(), Vec::new());
        while !self.token.is(close) {
            if !arguments.is_empty() {
                if !self.token.is(',') {
                    return Err(self.token.unexpected(&format!("`,` or `{close}`")));
                }
                commas.push(self.advance()?.position);
            }
            let after = self.source[self.token.position + self.token.text.len()..].trim_start();
            arguments.push(if self.token.is('-') && after.starts_with([',', close]) {
                Syntax { position: self.advance()?.position, form: Form::Placeholder }
            } else {
                self.sum(false)?
            });
        }
        let is_spaced = commas.iter().any(|&comma| self.source[comma..].starts_with(", "));
        self.refuse_thousands(&commas, is_spaced)?;
        self.advance().map(|_| arguments)
    }
}
