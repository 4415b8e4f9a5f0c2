//! What the syntax alone says of a value: its shape, and the type-level ring that it needs.

use super::function::Function;
use super::scalar::modulus;
use super::{children, descendants};
use crate::failure::{Failure, Outcome};
use std::fmt;
use tyalg::__private::read::{Form, Operator, Syntax};
use tyalg::values::Ring as _;

#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub enum Shape {
    Scalar,
    Matrix,
    Vector,
    Other,
}

pub fn called(syntax: &Syntax) -> Option<Function> {
    let Form::Call(name, arguments) = &syntax.form else { return None };
    Function::find(name, arguments.len()).ok()
}

pub fn shape(syntax: &Syntax) -> Shape {
    use Function::*;
    let inner = || children(syntax).into_iter().map(shape).max();
    match (&syntax.form, called(syntax)) {
        (Form::List(rows), _) => match inner() {
            Some(Shape::Scalar) => Shape::Vector,
            _ if rows.iter().all(|row| matches!(&row.form, Form::List(entries) if entries.iter().all(|e| shape(e) == Shape::Scalar))) => Shape::Matrix,
            _ => Shape::Other,
        },
        (Form::Ideal(_), _) | (_, Some(Kernel | Solve | Partitions | Factorizations)) => Shape::Other,
        (_, Some(Transpose | Rref | GramSchmidt | Hermite | Smith)) => Shape::Matrix,
        (_, Some(Inv)) => inner().map_or(Shape::Scalar, |shape| if shape == Shape::Vector { Shape::Matrix } else { shape }),
        (_, Some(_)) => Shape::Scalar,
        _ => inner().unwrap_or(Shape::Scalar),
    }
}

/// Whether anything in the syntax may need fractions.
pub fn divides(syntax: &Syntax) -> bool {
    use Function::*;
    let may_be_negative = |part: &Syntax| match &part.form {
        Form::Chain(_, rest) => rest.iter().any(|link| link.0 == Operator::Subtract),
        form => matches!(form, Form::Negate(_) | Form::Call(..)),
    };
    descendants(syntax).any(|part| match &part.form {
        Form::Number(n) => !n.denominator().is_one(),
        Form::Chain(_, rest) => rest.iter().any(|link| link.0 == Operator::Divide),
        Form::Power(_, n) => descendants(n).any(may_be_negative),
        _ => matches!(called(part), Some(Inv | Rref | Kernel | Solve | GramSchmidt)),
    })
}

/// A type-level ring: polynomials in some variables, over numbers of one kind.
#[derive(Clone, Copy, PartialEq)]
pub struct Ring {
    pub modulus: Option<u64>,
    pub fractions: bool,
    pub complex: bool,
    pub variables: usize,
}

/// The ring for the syntax, in a query with that many variables.
pub fn needs(syntax: &Syntax, variables: usize) -> Ring {
    let has = |test: &dyn Fn(&Syntax) -> bool| descendants(syntax).any(test);
    let is_i = |part: &Syntax| matches!(&part.form, Form::Name(name) if name == "i");
    let has_variable = has(&|part| {
        (matches!(part.form, Form::Name(_)) && !is_i(part))
            || called(part) == Some(Function::Charpoly)
    });
    let is_euclidean = has(&|part| {
        matches!(
            called(part),
            Some(Function::Gcd | Function::Quo | Function::Rem | Function::Hermite)
        )
    });
    Ring {
        modulus: modulus(),
        fractions: modulus().is_none() && (divides(syntax) || (has_variable && is_euclidean)),
        complex: modulus().is_none() && has(&is_i),
        variables: if has_variable { variables } else { 0 },
    }
}

impl Ring {
    pub const INTEGERS: Self =
        Self { modulus: None, fractions: false, complex: false, variables: 0 };
    pub const RATIONALS: Self = Self { fractions: true, ..Self::INTEGERS };

    /// The ring of the coefficients.
    pub fn numbers(self) -> Self {
        Self { variables: 0, ..self }
    }

    pub fn numbers_only(self) -> Outcome<Self> {
        if self.variables == 0 {
            Ok(self)
        } else {
            Err(Failure::beyond("elimination on a matrix with variables"))
        }
    }

    /// The ring within this one in which the mirror divides the arguments with remainder.
    pub fn euclidean(self, arguments: &[Syntax]) -> Outcome<Self> {
        let any =
            |test: fn(Self) -> bool| arguments.iter().any(|argument| test(needs(argument, 1)));
        let written = arguments.iter().any(|argument| !super::variables(argument).is_empty());
        match (written, any(|ring| ring.variables > 0)) {
            (true, _) if self.variables == 1 => Ok(self),
            (false, false) if self.modulus.is_some() => Ok(self.numbers()),
            (false, false) if !any(|ring| ring.fractions || ring.complex) => Ok(Self::INTEGERS),
            (false, false) if !self.fractions => Ok(self.numbers()),
            _ => Err(Failure::beyond("division with remainder among these numbers or variables")),
        }
    }

    /// The code for an element of the ring `from`, in this one.
    pub fn lift(self, code: String, from: Self) -> String {
        if self == from { code } else { format!("Lift<{self}, {code}>") }
    }

    /// What a literal begins with to name this ring.
    pub fn prefix(self) -> String {
        if self == Self::INTEGERS { String::new() } else { format!("in {self}; ") }
    }
}

impl fmt::Display for Ring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self { variables: 1.., .. } => {
                write!(f, "Polynomials<{}>", Self { variables: self.variables - 1, ..*self })
            }
            Self { complex: true, .. } => {
                write!(f, "Complexes<{}>", Self { complex: false, ..*self })
            }
            Self { modulus: Some(n), .. } => write!(f, "Modulo<nat!({n})>"),
            Self { fractions, .. } => f.write_str(if fractions { "Rationals" } else { "Integers" }),
        }
    }
}
