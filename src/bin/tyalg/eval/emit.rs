//! From a checked question to the Rust program in which the compiler answers it.
//!
//! The program is written from the tree alone. Numbers are printed afresh, and names come from
//! tables here, so nothing that the user typed becomes code.

use super::check::Renaming;
use super::evaluate;
use super::function::Function;
use super::infix::{self, Writer};
use super::ring::Ring;
use super::tree::{Kind, Link, Node, Operands, Query, Shape};
use crate::failure::{Failure, Outcome};
use tyalg::__private::read::Operator;
use tyalg::values::{Integer, Rational, Ring as _};

/// The most operands in one chain, and the most rows or columns.
const CHAIN_LIMIT: usize = 60;
const SIDE_LIMIT: usize = 12;
/// Past this, to test a factor for primality takes the compiler seconds.
const FACTOR_LIMIT: i64 = 10_000_000_000;
/// What the library calls the variables of nested polynomials, from the inside out.
const VARIABLES: [&str; 4] = ["x", "y", "z", "w"];

/// The program, and pairs of a variable in its output and the query's name for it.
pub fn program(query: &Query) -> Outcome<(String, Renaming)> {
    let (aliases, answer, variables) = match infix::answer(query)? {
        Some((answer, variables)) => (String::new(), answer, variables),
        None => Emitter::answer(query)?,
    };
    let source = format!(
        "use tyalg::prelude::*;\n\n{aliases}type Answer = {answer};\n\nfn main() {{\n    println!(\"{{}}\", show::<Answer>());\n}}\n"
    );
    Ok((source, variables))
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

/// An exponent, which is computed among the integers.
pub fn exponent(node: &Node) -> Outcome<String> {
    match &node.literal {
        Some(n) if n.denominator().is_one() => Ok(format!("int!({})", digits(n.numerator())?)),
        _ if Ring::with(&node.needs, None, 1) != Ring::INTEGERS => {
            Err(Failure::beyond("an exponent is not made of integers"))
        }
        _ => Emitter { names: Vec::new() }.code(node, Ring::INTEGERS),
    }
}

/// Whether `calc!` means the same by the node. Its `/` is a quotient with remainder.
fn reads_as_infix(node: &Node, ring: Ring) -> bool {
    let is_plain = |part: &Node| match &part.kind {
        Kind::Power(_, n) => n
            .literal
            .as_ref()
            .is_some_and(|n| n.denominator().is_one() && n.numerator().bits() < 16),
        Kind::I => ring.complex && ring.variables == 0,
        kind => {
            matches!(kind, Kind::Number(_) | Kind::Variable(_) | Kind::Negate(_) | Kind::Chain(..))
        }
    };
    let is_field = ring.fractions && ring.variables == 0;
    node.descendants().count() < CHAIN_LIMIT / 2
        && node.descendants().all(is_plain)
        && (is_field || !node.needs.division)
}

fn number(n: &Rational, ring: Ring) -> Outcome<String> {
    let (top, bottom) = (digits(n.numerator())?, digits(n.denominator())?);
    Ok(match (bottom == "1", ring.modulus) {
        (true, _) if ring == Ring::RATIONALS => format!("ratio!({top})"),
        (true, _) => ring.lift(format!("int!({top})"), Ring::INTEGERS),
        (false, None) => ring.lift(format!("ratio!({top}/{bottom})"), Ring::RATIONALS),
        (false, Some(n)) => ring.lift(
            format!("Prod<modulo!({top}, {n}), Inverse<modulo!({bottom}, {n})>>"),
            ring.numbers(),
        ),
    })
}

struct Emitter {
    /// The variables, from the innermost ring of polynomials out.
    names: Vec<String>,
}

impl Emitter {
    fn answer(query: &Query) -> Outcome<(String, String, Renaming)> {
        let names = Vec::from_iter(query.root.needs.variables.iter().cloned());
        let makes_variable =
            query.root.descendants().any(|part| matches!(part.kind, Kind::Charpoly(..)));
        if names.len() > VARIABLES.len() || (makes_variable && names.len() > 1) {
            return Err(Failure::beyond("too many variables for these functions"));
        }
        if query.modulus.is_some_and(|n| n >= 10_u64.pow(12)) {
            return Err(Failure::beyond("a modulus has more than 12 digits"));
        }
        let emitter = Self { names };
        let ring = Ring::with(&query.root.needs, query.modulus, emitter.names.len());
        let mut answer = emitter.whole_answer(&query.root, ring)?;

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
    fn whole_answer(&self, node: &Node, ring: Ring) -> Outcome<String> {
        if let Kind::Divide(Function::Xgcd, domain, arguments) = &node.kind {
            let own = ring.domain(domain, arguments)?;
            return Ok(format!(
                "ExtendedGcd<{}, {}>",
                self.code(&arguments[0], own)?,
                self.code(&arguments[1], own)?
            ));
        }
        let Kind::Call(function, arguments) = &node.kind else { return self.code(node, ring) };
        let first = &arguments[0];
        let natural = || match ring {
            Ring::INTEGERS if first.literal.as_ref().is_none_or(|n| *n >= 0.into()) => {
                self.code(first, ring)
            }
            _ => Err(Failure::beyond("this needs a natural number")),
        };
        Ok(match function {
            Function::Kernel => format!("Kernel<{}>", self.matrix(first, ring.numbers_only()?)?),
            Function::Solve => format!(
                "Solve<{}, {}>",
                self.matrix(first, ring.numbers_only()?)?,
                self.vector(&arguments[1], ring)?
            ),
            Function::Partitions if first.shape == Shape::Scalar => {
                format!("Partitions<{}>", natural()?)
            }
            Function::Partitions if ring.variables == 0 && !ring.complex => {
                format!("MultisetPartitions<{}>", self.vector(first, ring)?)
            }
            Function::Factor
                if evaluate::exponent(first).is_ok_and(|n| (0..FACTOR_LIMIT).contains(&n)) =>
            {
                format!("PrimeFactors<{}>", natural()?)
            }
            Function::Factor => {
                return Err(Failure::beyond("factoring a negative or a very large number"));
            }
            Function::Factorizations => format!("Factorizations<{}>", natural()?),
            _ => self.code(node, ring)?,
        })
    }

    /// The type of a node, as an element of the ring or a vector or matrix over it.
    fn code(&self, node: &Node, ring: Ring) -> Outcome<String> {
        if let Some(n) = &node.literal {
            return number(n, ring);
        }
        Ok(match (&node.kind, node.shape) {
            (_, Shape::Ideal | Shape::Nested) => {
                return Err(Failure::beyond(
                    "it computes with an ideal, or with a list that is no matrix",
                ));
            }
            (_, Shape::Vector) => self.vector(node, ring)?,
            (Kind::List(_), _) => self.matrix(node, ring)?,
            (Kind::I, _) => ring.lift("I".into(), ring.numbers()),
            (Kind::Variable(name), _) => {
                VARIABLES[self.names.partition_point(|other| other < name)].to_uppercase()
            }
            (Kind::Call(Function::Dot, arguments), _) => {
                format!(
                    "Lift<{ring}, Dot<{}, {}>>",
                    self.vector(&arguments[0], ring)?,
                    self.vector(&arguments[1], ring)?
                )
            }
            (Kind::Call(function, arguments), _) => self.call(*function, &arguments[0], ring)?,
            (Kind::Divide(function, domain, arguments), _) => {
                self.division(*function, arguments, ring.domain(domain, arguments)?, ring)?
            }
            (Kind::Charpoly(a, _), _) if a.needs.variables.is_empty() => {
                format!("Charpoly<{}>", self.matrix(a, ring.numbers())?)
            }
            (Kind::Diff(f, _), _) if ring.variables == 1 => {
                format!("Derivative<{}>", self.code(f, ring)?)
            }
            _ if reads_as_infix(node, ring) => {
                let names =
                    VARIABLES.map(str::to_uppercase).into_iter().zip(self.names.iter().cloned());
                let renaming = names.chain([("I".into(), "i".into())]).collect();
                format!("calc!(in {ring}; {})", Writer(&renaming).infix(node)?.0)
            }
            (Kind::Negate(a), _) => format!("Negate<{}>", self.operand(a, ring)?),
            (Kind::Power(base, _), _)
                if ring.variables > 0 && node.needs.division && !base.needs.division =>
            {
                return Err(Failure::beyond("a negative power among polynomials"));
            }
            (Kind::Power(base, n), _) => {
                format!("Pow<{}, {}>", self.operand(base, ring)?, exponent(n)?)
            }
            (Kind::Chain(first, rest), _) => {
                within_chain_limit(rest.len())?;
                rest.iter().try_fold(self.operand(first, ring)?, |left, link| {
                    self.link(&left, link, ring)
                })?
            }
            _ => return Err(Failure::beyond("this function of these variables")),
        })
    }

    fn operand(&self, node: &Node, ring: Ring) -> Outcome<String> {
        if node.shape == Shape::Vector { Err(vector_arithmetic()) } else { self.code(node, ring) }
    }

    fn link(&self, left: &str, link: &Link, ring: Ring) -> Outcome<String> {
        let right = match link.operator {
            Operator::Divide => self.inverse(&link.right, ring)?,
            _ => self.operand(&link.right, ring)?,
        };
        Ok(match (link.operator, link.operands) {
            (Operator::Add, _) => format!("Sum<{left}, {right}>"),
            (Operator::Subtract, _) => format!("Diff<{left}, {right}>"),
            (_, Operands::ListAndScalar) => format!("Scale<{left}, {right}>"),
            (_, Operands::ScalarAndList) => format!("Scale<{right}, {left}>"),
            _ => format!("Prod<{left}, {right}>"),
        })
    }

    fn call(&self, function: Function, a: &Node, ring: Ring) -> Outcome<String> {
        Ok(match function {
            Function::Inv => self.inverse(a, ring)?,
            Function::Det => format!("Determinant<{}>", self.matrix(a, ring)?),
            Function::Trace => format!("Trace<{}>", self.matrix(a, ring)?),
            Function::Transpose => format!("Transpose<{}>", self.matrix(a, ring)?),
            Function::Rref => format!("Rref<{}>", self.matrix(a, ring.numbers_only()?)?),
            Function::GramSchmidt => {
                format!("GramSchmidt<{}>", self.matrix(a, ring.numbers_only()?)?)
            }
            Function::Rank if ring.modulus.is_none() => {
                let own = Ring::with(&a.needs, None, self.names.len()).numbers_only()?;
                ring.lift(format!("ToInt<Rank<{}>>", self.matrix(a, own)?), Ring::INTEGERS)
            }
            Function::Rank => format!("Rank<{}>", self.matrix(a, ring.numbers_only()?)?),
            _ => return Err(Failure::beyond("it computes with a list of results")),
        })
    }

    /// Division with remainder in the ring `own`, lifted into `ring`.
    fn division(
        &self,
        function: Function,
        arguments: &[Node],
        own: Ring,
        ring: Ring,
    ) -> Outcome<String> {
        let name = match function {
            Function::Gcd => "Gcd",
            Function::Lcm => "Lcm",
            Function::Quo => "Quot",
            Function::Rem => "Rem",
            Function::Hermite if own == ring => {
                return Ok(format!("Hermite<{}>", self.matrix(&arguments[0], ring)?));
            }
            _ => return Err(Failure::beyond("this normal form")),
        };
        within_chain_limit(arguments.len())?;
        let fold = |a, b| Ok::<_, Failure>(format!("{name}<{a}, {}>", self.code(b, own)?));
        Ok(ring.lift(arguments[1..].iter().try_fold(self.code(&arguments[0], own)?, fold)?, own))
    }

    /// The inverse is taken among numbers, where it exists, and then lifted.
    fn inverse(&self, node: &Node, ring: Ring) -> Outcome<String> {
        let inner = match node.shape {
            Shape::Scalar if node.needs.variables.is_empty() => self.code(node, ring.numbers())?,
            _ if ring.variables == 0 => self.matrix(node, ring)?,
            _ => return Err(Failure::beyond("it divides by something with a variable")),
        };
        Ok(ring.lift(format!("Inverse<{inner}>"), ring.numbers()))
    }

    /// The rows of a list, as the entries of `mat!` or `vect!`.
    fn entries(&self, list: &Node, ring: Ring) -> Outcome<Vec<Vec<String>>> {
        let entry = |part: &Node| match &part.literal {
            Some(n) if n.denominator().is_one() || ring.modulus.is_none() => fraction(n),
            _ => self.code(part, ring),
        };
        let too_large =
            || Failure::beyond(format!("a matrix has more than {SIDE_LIMIT} rows or columns"));
        let row = |row: &Node| match &row.kind {
            Kind::List(entries) if entries.len() > SIDE_LIMIT => Err(too_large()),
            Kind::List(entries) => entries.iter().map(entry).collect(),
            _ => Err(Failure::beyond("it needs a matrix that is written as one")),
        };
        match list.kind.children() {
            _ if list.shape == Shape::Vector => Ok(vec![row(list)?]),
            rows if rows.len() > SIDE_LIMIT => Err(too_large()),
            rows => rows.into_iter().map(row).collect(),
        }
    }

    /// A matrix, or a written vector as one row.
    fn matrix(&self, node: &Node, ring: Ring) -> Outcome<String> {
        if !matches!(node.kind, Kind::List(_)) {
            return self.operand(node, ring);
        }
        let rows = self.entries(node, ring)?.into_iter().map(|row| format!("[{}]", row.join(", ")));
        Ok(format!("mat![{}{}]", ring.prefix(), Vec::from_iter(rows).join(", ")))
    }

    /// A vector, or a written matrix of one row or column.
    fn vector(&self, node: &Node, ring: Ring) -> Outcome<String> {
        match &node.kind {
            Kind::List(_) => match self.entries(node, ring)? {
                rows if rows.len() <= 1 || rows[0].len() == 1 => {
                    Ok(format!("vect![{}{}]", ring.prefix(), rows.concat().join(", ")))
                }
                _ => Err(Failure::beyond("it uses a matrix where a vector is needed")),
            },
            Kind::Chain(a, rest)
                if rest.len() == 1 && rest[0].operands == Operands::MatrixAndVector =>
            {
                Ok(format!(
                    "Transform<{}, {}>",
                    self.matrix(a, ring)?,
                    self.vector(&rest[0].right, ring)?
                ))
            }
            _ => Err(vector_arithmetic()),
        }
    }
}

fn vector_arithmetic() -> Failure {
    Failure::beyond("arithmetic on vectors, other than a matrix times one")
}
