//! Reading mathematics as people type it. `docs/reading.md` has the grammar.
//!
//! Text becomes tokens, tokens become a [`Syntax`] tree, and each type's `FromStr` gives the
//! tree its meaning.

mod error;
mod exact;
mod from_str;
mod grammar;
mod misread;
mod pasted;
mod rows;
mod spacing;
mod token;

pub use error::ParseError;
pub use exact::{Readable, exponent, read};
pub use from_str::{colour, read_matrix};
pub use grammar::expression;
#[cfg(feature = "cli")]
pub use grammar::expression_within;
pub use pasted::pasted;
pub use rows::rows_from;
pub use token::is_name;

use crate::values::Rational;
use alloc::{boxed::Box, string::String, vec::Vec};

/// What reading returns.
pub type Parsed<T> = Result<T, ParseError>;

/// A piece of the text, understood but not evaluated.
#[derive(Clone, Debug)]
pub struct Syntax {
    /// The byte at which it starts.
    pub position: usize,
    /// What it is.
    pub form: Form,
}

/// The forms of [`Syntax`].
#[derive(Clone, Debug)]
pub enum Form {
    /// An integer or an exact decimal, never negative.
    Number(Rational),
    /// A variable or an imaginary unit.
    Name(String),
    /// −a
    Negate(Box<Syntax>),
    /// Operators of one precedence, from the left. A long sum is one level deep.
    Chain(Box<Syntax>, Vec<(Operator, Syntax)>),
    /// A base and an exponent.
    Power(Box<Syntax>, Box<Syntax>),
    /// A vector, or a matrix as the list of its rows.
    List(Vec<Syntax>),
    /// The generators of an ideal.
    Ideal(Vec<Syntax>),
    /// A function and its arguments.
    Call(String, Vec<Syntax>),
    /// An argument written `-`, which the command takes from standard input.
    Placeholder,
}

/// The binary operators.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    /// +
    Add,
    /// −
    Subtract,
    /// ×
    Multiply,
    /// ÷
    Divide,
}

impl Syntax {
    /// Puts this, and everything in it, at one position.
    pub fn move_to(&mut self, position: usize) {
        self.position = position;
        self.parts_mut().into_iter().for_each(|part| part.move_to(position));
    }

    /// The syntax directly inside this.
    pub fn parts_mut(&mut self) -> Vec<&mut Self> {
        match &mut self.form {
            Form::Negate(a) => alloc::vec![a],
            Form::Power(a, n) => alloc::vec![a, n],
            Form::Chain(first, rest) => {
                [&mut **first].into_iter().chain(rest.iter_mut().map(|link| &mut link.1)).collect()
            }
            Form::List(items) | Form::Ideal(items) | Form::Call(_, items) => {
                items.iter_mut().collect()
            }
            Form::Number(_) | Form::Name(_) | Form::Placeholder => Vec::new(),
        }
    }

    /// The error for syntax that means nothing where `expected` is needed.
    pub fn unexpected(&self, expected: &str) -> ParseError {
        let found = match &self.form {
            Form::Call(name, _) => {
                alloc::format!("the function `{name}` (for a product write `{name}*(…)`)")
            }
            Form::Name(name) => alloc::format!("`{name}`"),
            Form::List(_) => "a matrix or a vector".into(),
            Form::Ideal(_) => "an ideal".into(),
            Form::Placeholder => "`-`".into(),
            _ => "a number or an expression".into(),
        };
        ParseError::expected(self.position, expected, &found)
    }
}
