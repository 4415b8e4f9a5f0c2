//! The value of a checked question, at run time.

use super::function::Function;
use super::scalar::{Scalars, variable};
use super::tree::{Kind, Link, Node, Operands, Shape};
use super::value::Value;
use crate::failure::{Failure, Outcome};
use tyalg::__private::read::Operator;
use tyalg::__private::try_pow;
use tyalg::values::partition::{self, Multiset};
use tyalg::values::{Expr, Integer, Matrix, Rational};

/// The most items in a list of partitions.
const LIST_LIMIT: u64 = 100_000;

pub struct Evaluator<'a> {
    pub scalars: Scalars,
    /// The names that a new variable must avoid.
    pub taken: &'a [String],
}

/// An exponent is an integer even where everything else is modulo N.
pub fn exponent(node: &Node) -> Outcome<i64> {
    let read = |value: Value| {
        whole(
            &value.scalar()?,
            "an integer of at most 18 digits as the exponent (a fractional one is a root, which is not exact)",
        )
    };
    Evaluator { scalars: Scalars { modulus: None }, taken: &[] }.argument(node, read)
}

impl Evaluator<'_> {
    pub fn evaluate(&self, node: &Node) -> Outcome<Value> {
        self.meaning(node).map_err(|failure| failure.at(node.position))
    }

    fn argument<T>(&self, node: &Node, convert: impl Fn(Value) -> Outcome<T>) -> Outcome<T> {
        convert(self.evaluate(node)?).map_err(|failure| failure.at(node.position))
    }

    fn scalars(&self, nodes: &[Node]) -> Outcome<Vec<Expr>> {
        nodes.iter().map(|node| self.argument(node, Value::scalar)).collect()
    }

    fn meaning(&self, node: &Node) -> Outcome<Value> {
        let scalars = self.scalars;
        Ok(match &node.kind {
            Kind::Number(n) => scalars.number(n)?.into(),
            Kind::I => Expr::i().into(),
            Kind::Variable(name) => variable(name).into(),
            Kind::Negate(a) => self.scale(&(-1).into(), self.evaluate(a)?)?,
            Kind::Power(base, n) => self.power(self.evaluate(base)?, node.shape, exponent(n)?)?,
            Kind::Chain(first, rest) => {
                let apply = |left, link| self.apply(left, link, node.shape);
                match rest.iter().try_fold(self.evaluate(first)?, apply)? {
                    Value::Scalar(sum) if rest[0].is_sum() => scalars.canonical(&sum)?.into(),
                    value => value,
                }
            }
            Kind::List(items) => {
                Value::List(items.iter().map(|item| self.evaluate(item)).collect::<Outcome<_>>()?)
            }
            Kind::Ideal(items) => Value::Ideal(self.scalars(items)?),
            Kind::Call(function, arguments) => self.call(*function, arguments)?,
            Kind::Divide(function, domain, arguments) if node.shape != Shape::Matrix => {
                let row = Matrix::column(self.scalars(arguments)?);
                let results = scalars.over_euclidean(*function, domain, &row)?;
                match node.shape {
                    Shape::Scalar => results[(0, 0)].clone().into(),
                    shape => Value::shaped(shape, results),
                }
            }
            Kind::Divide(function, domain, arguments) => scalars
                .over_euclidean(*function, domain, &self.argument(&arguments[0], Value::matrix)?)?
                .into(),
            Kind::Charpoly(a, x) => {
                scalars.charpoly(&self.argument(a, Value::matrix)?, &variable(x))?.into()
            }
            Kind::Diff(f, x) => {
                scalars.canonical(&self.argument(f, Value::scalar)?.differentiate(x)?)?.into()
            }
        })
    }

    /// One step of a chain whose whole result has this shape. Sums of scalars are only gathered,
    /// to be simplified once, so that a long one is quick.
    fn apply(&self, a: Value, link: &Link, shape: Shape) -> Outcome<Value> {
        let (scalars, b) = (self.scalars, self.evaluate(&link.right)?);
        let b = match link.operator {
            Operator::Divide => self.invert(b)?,
            Operator::Subtract if link.operands != Operands::Scalars => {
                self.scale(&(-1).into(), b)?
            }
            _ => b,
        };
        Ok(match (link.is_sum(), link.operands) {
            (true, Operands::Scalars) => a.scalar()?.join(link.operator, b.scalar()?).into(),
            (true, Operands::Ideals) => Value::Ideal([a.generators(), b.generators()].concat()),
            (true, _) => Value::shaped(shape, scalars.sum(&a.matrix()?, &b.matrix()?)?),
            (false, Operands::Scalars | Operands::ScalarAndList) => self.scale(&a.scalar()?, b)?,
            (false, Operands::ListAndScalar) => self.scale(&b.scalar()?, a)?,
            (false, Operands::MatrixAndVector) => Value::shaped(
                Shape::Vector,
                scalars.product(&a.matrix()?, &b.matrix()?.transpose())?,
            ),
            (false, Operands::Lists) => scalars.product(&a.matrix()?, &b.matrix()?)?.into(),
            (false, Operands::Ideals) => {
                let (a, b) = (Matrix::column(a.generators()), Matrix::column(b.generators()));
                Value::Ideal(scalars.product(&a, &b.transpose())?.into_iter().collect())
            }
        })
    }

    fn scale(&self, c: &Expr, value: Value) -> Outcome<Value> {
        Ok(match value {
            Value::Scalar(e) => self.scalars.canonical(&(c * e))?.into(),
            list => Value::List(
                list.items().into_iter().map(|item| self.scale(c, item)).collect::<Outcome<_>>()?,
            ),
        })
    }

    fn invert(&self, value: Value) -> Outcome<Value> {
        Ok(match value {
            Value::Scalar(e) => self.scalars.inverse(&e)?.into(),
            list => self.scalars.invert(&list.matrix()?)?.into(),
        })
    }

    fn power(&self, base: Value, shape: Shape, n: i64) -> Outcome<Value> {
        let scalars = self.scalars;
        if shape == Shape::Scalar && scalars.modulus.is_none() {
            return Ok(scalars.canonical(&base.scalar()?.pow(n)?)?.into());
        }
        let (base, n) = (if n < 0 { self.invert(base)? } else { base }, n.unsigned_abs());
        if shape == Shape::Scalar {
            return Ok(
                try_pow(base.scalar()?, n, 1.into(), |a, b| scalars.canonical(&(a * b)))?.into()
            );
        }
        let base = base.matrix()?;
        let one = base.map(|_| 0_i64).pow(0)?.map(|&entry| Expr::from(entry));
        Ok(try_pow(base, n, one, |a, b| scalars.product(a, b))?.into())
    }

    fn call(&self, function: Function, arguments: &[Node]) -> Outcome<Value> {
        let (scalars, first) = (self.scalars, &arguments[0]);
        let matrix = || self.argument(first, Value::matrix);
        match function {
            Function::Inv => self.argument(first, |value| self.invert(value)),
            Function::Transpose => Ok(matrix()?.transpose().into()),
            Function::Det => Ok(scalars.determinant(&matrix()?)?.into()),
            Function::Trace => Ok(scalars.trace(&matrix()?)?.into()),
            Function::Dot => {
                let [u, v] = [first, &arguments[1]].map(|it| self.argument(it, Value::vector));
                Ok(scalars.dot(&Matrix::column(u?), &Matrix::column(v?))?.into())
            }
            Function::Factor => self.argument(first, factor),
            Function::Partitions => self.argument(first, partitions),
            Function::Factorizations => self.argument(first, factorizations),
            _ => {
                let b =
                    arguments.get(1).map_or(Ok(Vec::new()), |b| self.argument(b, Value::vector))?;
                scalars.over_field(function, &matrix()?, &Matrix::column(b), self.taken)
            }
        }
    }
}

fn whole<N: for<'a> TryFrom<&'a Integer>>(e: &Expr, expected: &str) -> Outcome<N> {
    let n = e.to_string().parse::<Integer>().ok();
    n.and_then(|n| N::try_from(&n).ok())
        .ok_or_else(|| Failure::input(format!("expected {expected}")))
}

fn numbers(parts: Vec<impl Into<Integer>>) -> Vec<Expr> {
    parts.into_iter().map(|n| n.into().into()).collect()
}

/// The items, unless their `count` is too many.
fn listed<T: Into<Value>>(count: Integer, items: impl Iterator<Item = T>) -> Outcome<Value> {
    if count > LIST_LIMIT.into() {
        return Err(Failure::input(format!(
            "too large: there are {count}, and the limit on a list is {LIST_LIMIT}"
        )));
    }
    Ok(Vec::from_iter(items).into())
}

fn partitions(of: Value) -> Outcome<Value> {
    if let Value::Scalar(n) = of {
        let n = whole(&n, "a natural number, or a list of items")?;
        return listed(partition::count_partitions(n)?, partition::partitions(n).map(numbers));
    }
    let mut items = of.vector()?;
    items.sort_by_cached_key(|item| {
        item.to_string().parse::<Rational>().map_err(|_| item.to_string())
    });
    let multiset = Multiset::from_unordered(items);
    listed(multiset.count_partitions()?, multiset.partitions())
}

/// The primes, after −1 for a negative number.
fn factor(of: Value) -> Outcome<Value> {
    const EXPECTED: &str = "an integer between -2^64 and 2^64";
    let n: i128 = whole(&of.scalar()?, EXPECTED)?;
    let size = u64::try_from(n.unsigned_abs())
        .map_err(|_| Failure::input(format!("expected {EXPECTED}")))?;
    let primes = partition::prime_factors(size)?.into_iter().map(i128::from);
    Ok(numbers((n < 0).then_some(-1).into_iter().chain(primes).collect()).into())
}

fn factorizations(of: Value) -> Outcome<Value> {
    let n = whole(&of.scalar()?, "a natural number below 2^64")?;
    listed(partition::count_factorizations(n)?, partition::factorizations(n)?.map(numbers))
}
