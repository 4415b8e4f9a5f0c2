//! From a query to the Rust program in which the compiler answers it.
//!
//! The program is written from the parsed tree alone. Numbers are printed afresh, and names come
//! from tables here, so nothing that the user typed becomes code.

use super::function::Function;
use super::linear::charpoly_variable;
use super::scalar::modulus;
use super::symbolic::{Renaming, Writer};
use super::tower::{Ring, Shape, called, divides, needs, shape};
use super::{Query, descendants, symbolic, variables};
use crate::failure::{Failure, Outcome};
use tyalg::__private::read::{Form, Operator, Syntax, read_matrix};
use tyalg::values::{Integer, Rational, Ring as _};

/// The most operands in one chain, and the most rows or columns.
const CHAIN_LIMIT: usize = 60;
const SIDE_LIMIT: usize = 12;
/// What the library calls the variables of nested polynomials, from the inside out.
const VARIABLES: [&str; 4] = ["x", "y", "z", "w"];

pub struct Program {
    pub source: String,
    /// Pairs of a variable in the program's output and the query's name for it.
    pub variables: Renaming,
}

pub fn program(query: &Query) -> Outcome<Program> {
    let (aliases, answer, variables) = match symbolic::answer(query)? {
        Some((answer, variables)) => (String::new(), answer, variables),
        None => Emitter::answer(query)?,
    };
    let source = format!(
        "use tyalg::prelude::*;\n\n{aliases}type Answer = {answer};\n\nfn main() {{\n    println!(\"{{}}\", show::<Answer>());\n}}\n"
    );
    Ok(Program { source, variables })
}

/// The digits of a literal, which the macros take up to 38 of.
fn digits(n: &Integer) -> Outcome<String> {
    if n.bits() > 126 {
        Err(Failure::beyond("a number has more than 38 digits"))
    } else {
        Ok(n.to_string())
    }
}

/// A literal that may be a fraction, with the same limit on each part.
pub fn fraction(n: &Rational) -> Outcome<String> {
    digits(n.numerator()).and(digits(n.denominator())).map(|_| n.to_string())
}

pub fn within_chain_limit(length: usize) -> Outcome<()> {
    if length < CHAIN_LIMIT {
        Ok(())
    } else {
        Err(Failure::beyond(format!("more than {CHAIN_LIMIT} terms or factors in a row")))
    }
}

/// The value of a number as it is typed: `3`, `-0.5` or `-1/2`.
pub fn literal(syntax: &Syntax) -> Option<Rational> {
    match &syntax.form {
        Form::Number(n) => Some(n.clone()),
        Form::Negate(n) if matches!(n.form, Form::Number(_)) => literal(n).map(|n| -n),
        Form::Chain(n, rest) => match &rest[..] {
            // Modulo N, cancelling could hide a division by a non-unit.
            [(Operator::Divide, d)] if modulus().is_none() => literal(n)?.divide(&literal(d)?).ok(),
            _ => None,
        },
        _ => None,
    }
}

/// An exponent, which is computed among the integers.
pub fn exponent(syntax: &Syntax) -> Outcome<String> {
    match literal(syntax) {
        Some(n) if n.denominator().is_one() => Ok(format!("int!({})", digits(n.numerator())?)),
        _ if divides(syntax)
            || descendants(syntax).any(|part| matches!(part.form, Form::Name(_))) =>
        {
            Err(Failure::beyond("an exponent is not made of integers"))
        }
        _ => Emitter { names: Vec::new() }.scalar(syntax, Ring::INTEGERS),
    }
}

/// Whether `calc!` means the same by the syntax. Its `/` is a quotient with remainder.
fn reads_as_infix(syntax: &Syntax, ring: Ring) -> bool {
    let is_plain = |part: &Syntax| match &part.form {
        Form::Power(_, n) => {
            literal(n).is_some_and(|n| n.denominator().is_one() && n.numerator().bits() < 16)
        }
        Form::Name(name) => name != "i" || (ring.complex && ring.variables == 0),
        form => matches!(form, Form::Number(_) | Form::Negate(_) | Form::Chain(..)),
    };
    let is_field = ring.fractions && ring.variables == 0;
    descendants(syntax).count() < CHAIN_LIMIT / 2
        && descendants(syntax).all(is_plain)
        && (is_field || !divides(syntax))
}

struct Emitter {
    /// The variables, from the innermost ring of polynomials out.
    names: Vec<String>,
}

impl Emitter {
    fn answer(query: &Query) -> Outcome<(String, String, Renaming)> {
        let mut names = query.names.clone();
        let makes_variable =
            descendants(&query.syntax).any(|part| called(part) == Some(Function::Charpoly));
        if makes_variable && !names.contains(&charpoly_variable(&[])) {
            names.push(charpoly_variable(&[]));
        }
        if names.len() > VARIABLES.len() || (makes_variable && names.len() > 1) {
            return Err(Failure::beyond("too many variables for these functions"));
        }
        if modulus().is_some_and(|n| n >= 10_u64.pow(12)) {
            return Err(Failure::beyond("a modulus has more than 12 digits"));
        }
        let emitter = Self { names };
        let ring = needs(&query.syntax, emitter.names.len());
        let mut answer = emitter.whole_answer(&query.syntax, ring)?;

        let mut aliases = String::new();
        for (k, name) in VARIABLES
            .iter()
            .enumerate()
            .take(emitter.names.len())
            .filter(|_| !query.names.is_empty())
        {
            let code = ring.lift(
                format!("poly![in {}; 0, 1]", Ring { variables: k, ..ring }),
                Ring { variables: k + 1, ..ring },
            );
            aliases += &format!("type {} = {code};\n", name.to_uppercase());
        }
        if ring.complex {
            aliases += &format!(
                "type I = complex!(in {}; 0, 1);\n",
                Ring { complex: false, ..ring.numbers() }
            );
        }
        let long_name = ring.to_string();
        if long_name.contains('<') && answer.contains(&long_name) {
            aliases = format!("type K = {long_name};\n{}", aliases.replace(&long_name, "K"));
            answer = answer.replace(&long_name, "K");
        }
        Ok((aliases, answer, VARIABLES.map(String::from).into_iter().zip(emitter.names).collect()))
    }

    /// Lists and solutions can be printed, but not computed with.
    fn whole_answer(&self, syntax: &Syntax, ring: Ring) -> Outcome<String> {
        let Form::Call(_, arguments) = &syntax.form else { return self.any(syntax, ring) };
        let natural = || match self.scalar(&arguments[0], Ring::INTEGERS) {
            Ok(n)
                if needs(&arguments[0], 0) == Ring::INTEGERS
                    && literal(&arguments[0]).is_none_or(|n| n >= 0.into()) =>
            {
                Ok(n)
            }
            _ => Err(Failure::beyond("this needs a natural number")),
        };
        Ok(match called(syntax) {
            Some(Function::Kernel) => {
                format!("Kernel<{}>", self.matrix(&arguments[0], ring.numbers_only()?)?)
            }
            Some(Function::Solve) => format!(
                "Solve<{}, {}>",
                self.matrix(&arguments[0], ring.numbers_only()?)?,
                self.vector(&arguments[1], ring)?
            ),
            Some(Function::Partitions) if shape(&arguments[0]) == Shape::Scalar => {
                format!("Partitions<{}>", natural()?)
            }
            Some(Function::Partitions)
                if ring.variables == 0 && !ring.complex && ring.modulus.is_none() =>
            {
                format!("MultisetPartitions<{}>", self.vector(&arguments[0], ring)?)
            }
            Some(Function::Factorizations) => format!("Factorizations<{}>", natural()?),
            _ => self.any(syntax, ring)?,
        })
    }

    fn any(&self, syntax: &Syntax, ring: Ring) -> Outcome<String> {
        match shape(syntax) {
            Shape::Scalar => self.scalar(syntax, ring),
            Shape::Matrix => self.matrix(syntax, ring),
            Shape::Vector => self.vector(syntax, ring),
            Shape::Other => {
                Err(Failure::beyond("it computes with an ideal, or with a list that is no matrix"))
            }
        }
    }

    fn scalar(&self, syntax: &Syntax, ring: Ring) -> Outcome<String> {
        if shape(syntax) != Shape::Scalar {
            return Err(Failure::beyond("it uses a list where a number is needed"));
        }
        if let Some(n) = literal(syntax) {
            let (top, bottom) = (digits(n.numerator())?, digits(n.denominator())?);
            return Ok(match (bottom == "1", ring.modulus) {
                (true, _) if ring == Ring::RATIONALS => format!("ratio!({top})"),
                (true, _) => ring.lift(format!("int!({top})"), Ring::INTEGERS),
                (false, None) => ring.lift(format!("ratio!({top}/{bottom})"), Ring::RATIONALS),
                (false, Some(n)) => ring.lift(
                    format!("Prod<modulo!({top}, {n}), Inverse<modulo!({bottom}, {n})>>"),
                    ring.numbers(),
                ),
            });
        }
        match &syntax.form {
            Form::Name(name) => match self.names.iter().position(|other| other == name) {
                Some(k) => Ok(VARIABLES[k].to_uppercase()),
                None if ring.modulus.is_some() => Err(Failure::beyond("there is no `i` modulo N")),
                None => Ok(ring.lift("I".into(), ring.numbers())),
            },
            Form::Call(_, arguments) => self.scalar_call(called(syntax), arguments, ring),
            _ if reads_as_infix(syntax, ring) => {
                let names =
                    VARIABLES.map(str::to_uppercase).into_iter().zip(self.names.iter().cloned());
                let renaming = names.chain([("I".into(), "i".into())]).collect();
                Ok(format!("calc!(in {ring}; {})", Writer(&renaming).infix(syntax)?.0))
            }
            _ => self.arithmetic(syntax, ring),
        }
    }

    fn scalar_call(
        &self,
        function: Option<Function>,
        arguments: &[Syntax],
        ring: Ring,
    ) -> Outcome<String> {
        let first = &arguments[0];
        Ok(match function {
            Some(Function::Det) => format!("Determinant<{}>", self.matrix(first, ring)?),
            Some(Function::Trace) => format!("Trace<{}>", self.matrix(first, ring)?),
            Some(Function::Inv) => self.inverse(first, ring)?,
            Some(Function::Rank) if ring.modulus.is_none() => {
                let own = needs(first, self.names.len()).numbers_only()?;
                ring.lift(format!("ToInt<Rank<{}>>", self.matrix(first, own)?), Ring::INTEGERS)
            }
            Some(Function::Rank) => format!("Rank<{}>", self.matrix(first, ring.numbers_only()?)?),
            Some(Function::Charpoly) if variables(first).is_empty() => {
                format!("Charpoly<{}>", self.matrix(first, ring.numbers())?)
            }
            Some(Function::Diff)
                if ring.variables == 1
                    && matches!(&arguments[1].form, Form::Name(x) if *x == self.names[0]) =>
            {
                format!("Derivative<{}>", self.scalar(first, ring)?)
            }
            Some(function @ (Function::Gcd | Function::Quo | Function::Rem)) => {
                within_chain_limit(arguments.len())?;
                let own = ring.euclidean(arguments)?;
                let name = if function == Function::Quo {
                    "Quot"
                } else if function == Function::Rem {
                    "Rem"
                } else {
                    "Gcd"
                };
                let fold =
                    |a, b| Ok::<_, Failure>(format!("{name}<{a}, {}>", self.scalar(b, own)?));
                ring.lift(arguments[1..].iter().try_fold(self.scalar(first, own)?, fold)?, own)
            }
            _ => return Err(Failure::beyond("this function of these variables")),
        })
    }

    /// The inverse is taken among numbers, where it exists, and then lifted.
    fn inverse(&self, syntax: &Syntax, ring: Ring) -> Outcome<String> {
        if needs(syntax, 1).variables > 0 || (ring.variables > 0 && shape(syntax) != Shape::Scalar)
        {
            return Err(Failure::beyond("it divides by something with a variable"));
        }
        let inner = if shape(syntax) == Shape::Scalar {
            self.scalar(syntax, ring.numbers())
        } else {
            self.matrix(syntax, ring)
        };
        Ok(ring.lift(format!("Inverse<{}>", inner?), ring.numbers()))
    }

    /// Signs, powers and chains, of scalars and matrices alike.
    fn arithmetic(&self, syntax: &Syntax, ring: Ring) -> Outcome<String> {
        let operand = |part: &Syntax| match shape(part) {
            Shape::Scalar => self.scalar(part, ring),
            Shape::Matrix => self.matrix(part, ring),
            _ => Err(Failure::beyond("arithmetic on vectors, other than a matrix times one")),
        };
        match &syntax.form {
            Form::Negate(a) => Ok(format!("Negate<{}>", operand(a)?)),
            Form::Power(base, _) if ring.variables > 0 && divides(syntax) && !divides(base) => {
                Err(Failure::beyond("a negative power among polynomials"))
            }
            Form::Power(base, n) => Ok(format!("Pow<{}, {}>", operand(base)?, exponent(n)?)),
            Form::Chain(first, rest) => {
                within_chain_limit(rest.len())?;
                let (mut code, mut is_matrix) = (operand(first)?, shape(first) == Shape::Matrix);
                for (operator, part) in rest {
                    let next = if *operator == Operator::Divide {
                        self.inverse(part, ring)?
                    } else {
                        operand(part)?
                    };
                    code = match (operator, is_matrix, shape(part) == Shape::Matrix) {
                        (Operator::Add, ..) => format!("Sum<{code}, {next}>"),
                        (Operator::Subtract, ..) => format!("Diff<{code}, {next}>"),
                        (_, true, false) => format!("Scale<{code}, {next}>"),
                        (_, false, true) => format!("Scale<{next}, {code}>"),
                        _ => format!("Prod<{code}, {next}>"),
                    };
                    is_matrix |= shape(part) == Shape::Matrix;
                }
                Ok(code)
            }
            _ => Err(Failure::beyond("this kind of expression")),
        }
    }

    /// The rows of a literal, as the entries of `mat!` or `vect!`.
    fn entries(&self, syntax: &Syntax, ring: Ring) -> Outcome<Vec<Vec<String>>> {
        let entry = |part: &Syntax| match literal(part)
            .filter(|n| n.denominator().is_one() || ring.modulus.is_none())
        {
            Some(n) => fraction(&n),
            None => self.scalar(part, ring),
        };
        let parts = read_matrix(syntax, |part| Ok(part.clone()))?;
        if parts.shape().0.max(parts.shape().1) > SIDE_LIMIT {
            return Err(Failure::beyond(format!(
                "a matrix has more than {SIDE_LIMIT} rows or columns"
            )));
        }
        parts.rows().map(|row| row.iter().map(entry).collect()).collect()
    }

    fn matrix(&self, syntax: &Syntax, ring: Ring) -> Outcome<String> {
        match &syntax.form {
            Form::List(_) if shape(syntax) != Shape::Other => {
                let rows = self
                    .entries(syntax, ring)?
                    .into_iter()
                    .map(|row| format!("[{}]", row.join(", ")));
                Ok(format!("mat![{}{}]", ring.prefix(), Vec::from_iter(rows).join(", ")))
            }
            _ if shape(syntax) != Shape::Matrix => {
                Err(Failure::beyond("it needs a matrix that is written as one"))
            }
            Form::Call(_, arguments) => Ok(match called(syntax) {
                Some(Function::Inv) => self.inverse(&arguments[0], ring)?,
                Some(Function::Transpose) => {
                    format!("Transpose<{}>", self.matrix(&arguments[0], ring)?)
                }
                Some(Function::Rref) => {
                    format!("Rref<{}>", self.matrix(&arguments[0], ring.numbers_only()?)?)
                }
                Some(Function::GramSchmidt) => {
                    format!("GramSchmidt<{}>", self.matrix(&arguments[0], ring.numbers_only()?)?)
                }
                Some(Function::Hermite) if ring.euclidean(arguments)? == ring => {
                    format!("Hermite<{}>", self.matrix(&arguments[0], ring)?)
                }
                _ => return Err(Failure::beyond("this normal form")),
            }),
            _ => self.arithmetic(syntax, ring),
        }
    }

    fn vector(&self, syntax: &Syntax, ring: Ring) -> Outcome<String> {
        match &syntax.form {
            Form::List(_) => match self.entries(syntax, ring)? {
                rows if rows.len() <= 1 || rows[0].len() == 1 => {
                    Ok(format!("vect![{}{}]", ring.prefix(), rows.concat().join(", ")))
                }
                _ => Err(Failure::beyond("it uses a matrix where a vector is needed")),
            },
            Form::Chain(a, rest)
                if rest.len() == 1
                    && rest[0].0 == Operator::Multiply
                    && shape(a) == Shape::Matrix =>
            {
                Ok(format!(
                    "Transform<{}, {}>",
                    self.matrix(a, ring)?,
                    self.vector(&rest[0].1, ring)?
                ))
            }
            _ => Err(Failure::beyond("arithmetic on vectors, other than a matrix times one")),
        }
    }
}
