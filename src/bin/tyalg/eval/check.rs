//! From syntax to the typed tree. What is wrong whatever the numbers are is refused here.

use super::function::{EQUATIONS, FACTORING, Function};
use super::scalar::fresh;
use super::source::{descendants, variables};
use super::tree::{Domain, Kind, Link, Needs, Node, Operands, Query, Shape};
use crate::failure::{Failure, Outcome};
use tyalg::__private::read::{Form, Operator, Syntax, read_matrix};
use tyalg::values::{Rational, Ring};

/// Pairs of a name in some text and the variable that it stands for.
pub type Renaming = Vec<(String, String)>;

pub fn check(syntax: &Syntax, modulus: Option<u64>, renamed: &Renaming) -> Outcome<Query> {
    let root = Checker { modulus, renamed }.node(syntax)?;
    Ok(Query { root, modulus, names: variables(syntax).into_iter().map(String::from).collect() })
}

#[derive(Clone, Copy)]
struct Checker<'a> {
    modulus: Option<u64>,
    renamed: &'a Renaming,
}

impl Checker<'_> {
    fn node(self, syntax: &Syntax) -> Outcome<Node> {
        let (shape, kind) = self.form(syntax).map_err(|failure| failure.at(syntax.position))?;
        let (needs, literal) = (needs(&kind), self.literal(&kind));
        Ok(Node { position: syntax.position, shape, needs, literal, kind })
    }

    fn scalar(self, syntax: &Syntax) -> Outcome<Node> {
        let node = self.node(syntax)?;
        match node.shape {
            Shape::Scalar => Ok(node),
            _ => Err(Failure::input("expected a number or an expression").at(syntax.position)),
        }
    }

    /// A matrix, or a vector, which is one row.
    fn matrix(self, syntax: &Syntax) -> Outcome<Node> {
        let node = self.node(syntax)?;
        require_matrix(&node, syntax).map(|()| node)
    }

    /// A scalar or a matrix.
    fn invertible(self, syntax: &Syntax) -> Outcome<(Shape, Node)> {
        let node = self.node(syntax)?;
        match node.shape {
            Shape::Scalar => Ok((Shape::Scalar, node)),
            _ => require_matrix(&node, syntax).map(|()| (Shape::Matrix, node)),
        }
    }

    fn form(self, syntax: &Syntax) -> Outcome<(Shape, Kind)> {
        Ok(match &syntax.form {
            Form::Number(n) => (Shape::Scalar, Kind::Number(n.clone())),
            Form::Name(name) if name == "i" && self.modulus.is_some() => {
                return Err(Failure::input("with `--mod` there is no `i`"));
            }
            Form::Name(name) if name == "i" => (Shape::Scalar, Kind::I),
            Form::Name(name) => {
                let name =
                    self.renamed.iter().find(|pair| pair.0 == *name).map_or(name, |pair| &pair.1);
                (Shape::Scalar, Kind::Variable(name.clone()))
            }
            Form::Negate(operand) => {
                let node = self.node(operand)?;
                if node.shape == Shape::Nested {
                    require_matrix(&node, operand)?;
                }
                (product(Shape::Scalar, node.shape)?.1, Kind::Negate(Box::new(node)))
            }
            Form::Power(base, n) => {
                let ((shape, base), n) =
                    (self.invertible(base)?, Self { modulus: None, ..self }.scalar(n)?);
                (shape, Kind::Power(Box::new(base), Box::new(n)))
            }
            Form::Chain(first, rest) => self.chain(first, rest)?,
            Form::List(items) => {
                let items =
                    items.iter().map(|item| self.node(item)).collect::<Outcome<Vec<_>>>()?;
                (list_shape(&items), Kind::List(items))
            }
            Form::Ideal(items) => (
                Shape::Ideal,
                Kind::Ideal(items.iter().map(|item| self.scalar(item)).collect::<Outcome<_>>()?),
            ),
            Form::Call(name, arguments) => {
                self.call(Function::find(name, arguments.len())?, arguments)?
            }
            Form::Placeholder => return Err(syntax.unexpected("an expression").into()),
        })
    }

    fn chain(self, first: &Syntax, rest: &[(Operator, Syntax)]) -> Outcome<(Shape, Kind)> {
        let operand = |syntax| {
            let node = self.node(syntax)?;
            if node.shape == Shape::Nested {
                require_matrix(&node, syntax).map(|()| node)
            } else {
                Ok(node)
            }
        };
        let (first, mut links) = (operand(first)?, Vec::new());
        let mut shape = first.shape;
        for &(operator, ref syntax) in rest {
            let (other, right) = match operator {
                Operator::Divide => self.invertible(syntax)?,
                _ => operand(syntax).map(|node| (node.shape, node))?,
            };
            let (operands, result) = match operator {
                Operator::Add => sum(shape, other)?,
                Operator::Subtract => sum(shape, product(Shape::Scalar, other)?.1)?,
                Operator::Multiply | Operator::Divide => product(shape, other)?,
            };
            shape = result;
            links.push(Link { operator, operands, right });
        }
        Ok((shape, Kind::Chain(Box::new(first), links)))
    }

    fn call(self, function: Function, arguments: &[Syntax]) -> Outcome<(Shape, Kind)> {
        use Function::*;
        let first = &arguments[0];
        let of_matrices = |shape| {
            let matrices = arguments.iter().map(|argument| self.matrix(argument));
            Ok((shape, Kind::Call(function, matrices.collect::<Outcome<_>>()?)))
        };
        match function {
            Det | Trace | Rank | Dot => of_matrices(Shape::Scalar),
            Transpose | Rref | Kernel | GramSchmidt => of_matrices(Shape::Matrix),
            Solve if self.node(first)?.shape == Shape::Scalar => Err(Failure::input(EQUATIONS)),
            Solve => of_matrices(Shape::Vector),
            Expand => self.form(first),
            Inv => self.invertible(first).map(|(shape, node)| (shape, Kind::Call(Inv, vec![node]))),
            Charpoly => {
                let a = self.matrix(first)?;
                let x =
                    fresh(["x", "t"].map(String::from), &Vec::from_iter(a.needs.variables.clone()));
                Ok((Shape::Scalar, Kind::Charpoly(Box::new(a), x)))
            }
            Hermite | Smith => {
                Ok((Shape::Matrix, self.division(function, vec![self.matrix(first)?])?))
            }
            Gcd | Lcm | Xgcd | Quo | Rem => {
                let shape = if function == Xgcd { Shape::Vector } else { Shape::Scalar };
                let scalars = arguments.iter().map(|a| self.scalar(a)).collect::<Outcome<_>>()?;
                Ok((shape, self.division(function, scalars)?))
            }
            Diff => match &arguments[1].form {
                Form::Name(x) if x != "i" => {
                    refuse_hidden(first, x)?;
                    Ok((Shape::Scalar, Kind::Diff(Box::new(self.scalar(first)?), x.clone())))
                }
                _ => Err(arguments[1].unexpected("a variable").into()),
            },
            Factor if !variables(first).is_empty() => Err(Failure::input(FACTORING)),
            Partitions | Factor | Factorizations if self.modulus.is_some() => {
                Err(Failure::input("this has no meaning with `--mod`"))
            }
            Factor => Ok((Shape::Vector, Kind::Call(function, vec![self.scalar(first)?]))),
            Factorizations => Ok((Shape::Matrix, Kind::Call(function, vec![self.scalar(first)?]))),
            Partitions => {
                let (shape, node) = self.invertible(first)?;
                let shape = if shape == Shape::Scalar { Shape::Matrix } else { Shape::Nested };
                Ok((shape, Kind::Call(function, vec![node])))
            }
        }
    }

    fn division(self, function: Function, arguments: Vec<Node>) -> Outcome<Kind> {
        let mut variables = arguments.iter().flat_map(|argument| &argument.needs.variables);
        let domain = match variables.next() {
            Some(x) if variables.all(|other| other == x) => Domain::Polynomials(x.clone()),
            Some(_) => {
                return Err(Failure::input("this needs integers, or polynomials in one variable"));
            }
            None if self.modulus.is_some() => Domain::Residues,
            None if arguments.iter().any(|argument| argument.needs.i) => Domain::Gaussians,
            None => Domain::Integers,
        };
        Ok(Kind::Divide(function, domain, arguments))
    }

    fn literal(self, kind: &Kind) -> Option<Rational> {
        match kind {
            Kind::Number(n) => Some(n.clone()),
            Kind::Negate(n) if matches!(n.kind, Kind::Number(_)) => n.literal.as_ref().map(|n| -n),
            // Modulo N, cancelling could hide a division by a non-unit.
            Kind::Chain(n, rest) if self.modulus.is_none() => match &rest[..] {
                [Link { operator: Operator::Divide, right, .. }] => {
                    n.literal.as_ref()?.divide(right.literal.as_ref()?).ok()
                }
                _ => None,
            },
            _ => None,
        }
    }
}

/// `ax` is one name, so its derivative by x would be 0. A longer word is a name if x also stands alone.
fn refuse_hidden(syntax: &Syntax, x: &str) -> Outcome<()> {
    let is_alone = variables(syntax).contains(x);
    for part in descendants(syntax).filter(|_| x.chars().count() == 1) {
        let Form::Name(name) = &part.form else { continue };
        let letters = Vec::from_iter(name.chars().map(String::from));
        let is_joined = name.chars().all(char::is_alphabetic)
            && (letters.len() == 2 || (letters.len() > 2 && !is_alone));
        if is_joined && name.contains(x) {
            let message = format!(
                "`{name}` is ambiguous: it may mean `{}` or one variable (then give it a name without `{x}`)",
                letters.join("*")
            );
            return Err(Failure::input(message).at(part.position));
        }
    }
    Ok(())
}

fn require_matrix(node: &Node, syntax: &Syntax) -> Outcome<()> {
    match node.shape {
        Shape::Vector | Shape::Matrix => return Ok(()),
        // A ragged literal is reported at the row that differs.
        Shape::Nested if matches!(node.kind, Kind::List(_)) => {
            drop(read_matrix(syntax, |_| Ok(()))?)
        }
        _ => {}
    }
    Err(Failure::input("expected a matrix").at(syntax.position))
}

fn list_shape(items: &[Node]) -> Shape {
    let written =
        |item: &Node| if let Kind::List(row) = &item.kind { Some(row.len()) } else { None };
    let mut lengths = items.iter().filter_map(written);
    let is_even = lengths.next().is_none_or(|first| lengths.all(|length| length == first));
    if is_even && items.iter().all(|item| item.shape == Shape::Vector || written(item) == Some(0)) {
        Shape::Matrix
    } else if items.iter().all(|item| item.shape == Shape::Scalar) {
        Shape::Vector
    } else {
        Shape::Nested
    }
}

fn sum(a: Shape, b: Shape) -> Outcome<(Operands, Shape)> {
    use Shape::*;
    match (a, b) {
        (Scalar, Scalar) => Ok((Operands::Scalars, a)),
        (Vector | Matrix, Vector | Matrix) => Ok((Operands::Lists, a)),
        (Ideal, Ideal) => Ok((Operands::Ideals, a)),
        _ => Err(Failure::NoAnswer(
            "cannot add: a number, a matrix and an ideal each add only to their own kind".into(),
        )),
    }
}

fn product(a: Shape, b: Shape) -> Outcome<(Operands, Shape)> {
    use Shape::*;
    match (a, b) {
        (Scalar, Scalar) => Ok((Operands::Scalars, a)),
        (Scalar, Vector | Matrix) => Ok((Operands::ScalarAndList, b)),
        (Vector | Matrix, Scalar) => Ok((Operands::ListAndScalar, a)),
        (Matrix, Vector) => Ok((Operands::MatrixAndVector, b)),
        (Vector | Matrix, Vector | Matrix) => Ok((Operands::Lists, Matrix)),
        (Ideal, Ideal) => Ok((Operands::Ideals, a)),
        _ => {
            Err(Failure::NoAnswer("cannot multiply: an ideal multiplies only another ideal".into()))
        }
    }
}

fn needs(kind: &Kind) -> Needs {
    use Function::*;
    let mut needs = Needs::default();
    match kind {
        Kind::Number(n) => needs.division = !n.denominator().is_one(),
        Kind::I => needs.i = true,
        Kind::Variable(x) | Kind::Charpoly(_, x) | Kind::Diff(_, x) => {
            needs.variables.extend([x.clone()])
        }
        Kind::Power(_, n) => needs.division = n.descendants().any(may_be_negative),
        Kind::Chain(_, rest) => {
            needs.division = rest.iter().any(|link| link.operator == Operator::Divide)
        }
        Kind::Call(function, _) => {
            needs.division = matches!(function, Inv | Rref | Kernel | Solve | GramSchmidt)
        }
        Kind::Divide(..) => needs.remainders = true,
        Kind::Negate(_) | Kind::List(_) | Kind::Ideal(_) => {}
    }
    for Node { needs: inner, .. } in kind.children() {
        needs.division |= inner.division;
        needs.remainders |= inner.remainders;
        needs.i |= inner.i;
        needs.variables.extend(inner.variables.iter().cloned());
    }
    needs
}

fn may_be_negative(node: &Node) -> bool {
    match &node.kind {
        Kind::Chain(_, rest) => rest.iter().any(|link| link.operator == Operator::Subtract),
        Kind::Number(_) | Kind::Power(..) => false,
        _ => true,
    }
}
