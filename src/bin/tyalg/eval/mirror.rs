//! Evaluating an expression at run time.

use super::function::Function;
use super::scalar::{canonical, inverse, modulus, variable, with_modulus};
use super::value::Value;
use super::{linear, variables};
use crate::failure::{Failure, Outcome};
use tyalg::__private::read::{Form, Operator, Syntax};
use tyalg::__private::try_pow;
use tyalg::values::partition::{self, Multiset};
use tyalg::values::{Expr, Integer, Matrix, Rational};

/// The most items in a list of partitions.
const LIST_LIMIT: u64 = 100_000;

pub struct Mirror<'a> {
    /// The variables of the query.
    pub taken: &'a [String],
    /// Pairs of a name in the syntax and the variable that it stands for.
    pub renamed: &'a [(String, String)],
}

fn whole<N: for<'a> TryFrom<&'a Integer>>(e: &Expr, expected: &str) -> Outcome<N> {
    let n = e.to_string().parse::<Integer>().ok();
    n.and_then(|n| N::try_from(&n).ok())
        .ok_or_else(|| Failure::input(format!("expected {expected}")))
}

fn number(n: impl Into<Integer>) -> Value {
    Expr::from(n.into()).into()
}

fn negate(value: &Value) -> Outcome<Value> {
    multiply(&number(-1), value)
}

/// A matrix in the form of `like`: a vector stays a vector.
fn shaped_like(like: &Value, matrix: Matrix<Expr>) -> Value {
    if like.is_vector() { Vec::from_iter(matrix).into() } else { matrix.into() }
}

fn add(a: &Value, b: &Value) -> Outcome<Value> {
    match (a, b) {
        (Value::List(_), Value::List(_)) => {
            Ok(shaped_like(a, linear::sum(&a.matrix()?, &b.matrix()?)?))
        }
        (Value::Ideal(a), Value::Ideal(b)) => Ok(Value::Ideal([&a[..], b].concat())),
        _ => Err(Failure::NoAnswer(
            "cannot add: a number, a matrix and an ideal each add only to their own kind".into(),
        )),
    }
}

fn multiply(a: &Value, b: &Value) -> Outcome<Value> {
    Ok(match (a, b) {
        (Value::Scalar(a), Value::Scalar(b)) => canonical(&(a * b))?.into(),
        (Value::Scalar(c), list @ Value::List(_)) | (list @ Value::List(_), Value::Scalar(c)) => {
            shaped_like(list, linear::scale(c, &list.matrix()?)?)
        }
        (Value::List(_), Value::List(_)) if b.is_vector() && !a.is_vector() => {
            shaped_like(b, linear::product(&a.matrix()?, &b.matrix()?.transpose())?)
        }
        (Value::List(_), Value::List(_)) => linear::product(&a.matrix()?, &b.matrix()?)?.into(),
        (Value::Ideal(a), Value::Ideal(b)) => Value::Ideal(
            linear::product(&Matrix::column(a.clone()), &Matrix::column(b.clone()).transpose())?
                .into_iter()
                .collect(),
        ),
        _ => {
            return Err(Failure::NoAnswer(
                "cannot multiply: an ideal multiplies only another ideal".into(),
            ));
        }
    })
}

fn invert(value: &Value) -> Outcome<Value> {
    Ok(if let Value::Scalar(e) = value {
        inverse(e)?.into()
    } else {
        linear::invert(&value.matrix()?)?.into()
    })
}

fn power(base: &Value, n: i64) -> Outcome<Value> {
    let one = match base {
        Value::Scalar(e) if modulus().is_none() => return Ok(canonical(&e.clone().pow(n)?)?.into()),
        Value::Scalar(_) => number(1),
        _ => base.matrix()?.map(|_| 0_i64).pow(0)?.map(|&entry| Expr::from(entry)).into(),
    };
    let base = match base {
        _ if n < 0 => invert(base)?,
        Value::List(_) => base.matrix()?.into(),
        _ => base.clone(),
    };
    try_pow(base, n.unsigned_abs(), one, multiply)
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

fn partitions(of: &Value) -> Outcome<Value> {
    if let Value::Scalar(n) = of {
        let n = whole(n, "a natural number, or a list of items")?;
        return listed(
            partition::count_partitions(n)?,
            partition::partitions(n).map(|parts| Vec::from_iter(parts.into_iter().map(number))),
        );
    }
    let mut items = of.vector()?;
    items.sort_by_cached_key(|item| {
        item.to_string().parse::<Rational>().map_err(|_| item.to_string())
    });
    let multiset = Multiset::from_unordered(items);
    listed(multiset.count_partitions()?, multiset.partitions())
}

impl Mirror<'_> {
    pub fn evaluate(&self, syntax: &Syntax) -> Outcome<Value> {
        self.meaning(syntax).map_err(|failure| failure.at(syntax.position))
    }

    fn meaning(&self, syntax: &Syntax) -> Outcome<Value> {
        match &syntax.form {
            Form::Number(n) => Ok(canonical(
                &(Expr::from(n.numerator().clone()) * inverse(&n.denominator().clone().into())?),
            )?
            .into()),
            Form::Name(name) if name == "i" && modulus().is_some() => {
                Err(Failure::input("with `--mod` there is no `i`"))
            }
            Form::Name(name) if name == "i" => Ok(Expr::i().into()),
            Form::Name(name) => Ok(variable(
                self.renamed.iter().find(|pair| pair.0 == *name).map_or(name, |pair| &pair.1),
            )
            .into()),
            Form::Negate(a) => negate(&self.evaluate(a)?),
            Form::Power(base, n) => power(&self.evaluate(base)?, self.exponent(n)?),
            Form::Chain(first, rest) if matches!(rest[0].0, Operator::Add | Operator::Subtract) => {
                self.sum(first, rest)
            }
            Form::Chain(first, rest) => {
                rest.iter().try_fold(self.evaluate(first)?, |a, (operator, b)| {
                    let b = self.evaluate(b)?;
                    multiply(&a, &if *operator == Operator::Divide { invert(&b)? } else { b })
                })
            }
            Form::List(items) => Ok(Value::List(
                items.iter().map(|item| self.evaluate(item)).collect::<Outcome<_>>()?,
            )),
            Form::Ideal(items) => Ok(Value::Ideal(
                items
                    .iter()
                    .map(|item| self.argument(item, Value::scalar))
                    .collect::<Outcome<_>>()?,
            )),
            Form::Call(name, arguments) => {
                self.call(Function::find(name, arguments.len())?, arguments)
            }
            Form::Placeholder => Err(syntax.unexpected("an expression").into()),
        }
    }

    /// Scalars are gathered and simplified once, so that a long sum is quick.
    fn sum(&self, first: &Syntax, rest: &[(Operator, Syntax)]) -> Outcome<Value> {
        let total = rest.iter().try_fold(self.evaluate(first)?, |a, (operator, b)| {
            match (a, self.evaluate(b)?) {
                (Value::Scalar(a), Value::Scalar(b)) => Ok(Value::Scalar(a.join(*operator, b))),
                (a, b) => add(&a, &if *operator == Operator::Subtract { negate(&b)? } else { b }),
            }
        })?;
        if let Value::Scalar(e) = &total { Ok(canonical(e)?.into()) } else { Ok(total) }
    }

    /// An exponent is an integer even where everything else is modulo N.
    fn exponent(&self, syntax: &Syntax) -> Outcome<i64> {
        let read = |value: &Value| {
            whole(&value.scalar()?, "an integer of at most 18 digits as the exponent")
        };
        with_modulus(None, || self.argument(syntax, read))
    }

    fn argument<T>(&self, syntax: &Syntax, convert: impl Fn(&Value) -> Outcome<T>) -> Outcome<T> {
        convert(&self.evaluate(syntax)?).map_err(|failure| failure.at(syntax.position))
    }

    fn call(&self, function: Function, arguments: &[Syntax]) -> Outcome<Value> {
        let first = &arguments[0];
        let written = Vec::from_iter(std::collections::BTreeSet::from_iter(
            arguments.iter().flat_map(variables).map(String::from),
        ));
        let matrix = || {
            // A ragged literal is reported at the row that differs.
            if let Form::List(rows) = &first.form
                && rows.iter().all(|row| matches!(row.form, Form::List(_)))
            {
                tyalg::__private::read::read_matrix(first, |_| Ok(()))?;
            }
            self.argument(first, Value::matrix)
        };
        match function {
            Function::Inv => {
                invert(&self.evaluate(first)?).map_err(|failure| failure.at(first.position))
            }
            Function::Transpose => Ok(matrix()?.transpose().into()),
            Function::Det | Function::Trace | Function::Charpoly => {
                linear::over_ring(function, &matrix()?, &written)
            }
            Function::Rank
            | Function::Rref
            | Function::Kernel
            | Function::GramSchmidt
            | Function::Solve => {
                let b =
                    arguments.get(1).map_or(Ok(Vec::new()), |b| self.argument(b, Value::vector))?;
                linear::over_field(function, &matrix()?, &Matrix::column(b), self.taken)
            }
            Function::Hermite | Function::Smith => {
                linear::over_euclidean(function, &matrix()?, &written)
            }
            Function::Gcd | Function::Quo | Function::Rem => {
                let scalars = arguments
                    .iter()
                    .map(|a| self.argument(a, Value::scalar))
                    .collect::<Outcome<_>>()?;
                linear::over_euclidean(function, &Matrix::column(scalars), &written)
            }
            Function::Diff => match &arguments[1].form {
                Form::Name(x) if x != "i" => {
                    Ok(canonical(&self.argument(first, Value::scalar)?.differentiate(x)?)?.into())
                }
                _ => Err(arguments[1].unexpected("a variable").into()),
            },
            Function::Partitions | Function::Factorizations if modulus().is_some() => {
                Err(Failure::input("this has no meaning with `--mod`"))
            }
            Function::Partitions => self.argument(first, partitions),
            Function::Factorizations => self.argument(first, |n| {
                let n = whole(&n.scalar()?, "a natural number below 2^64")?;
                let lists = partition::factorizations(n)?
                    .map(|factors| Vec::from_iter(factors.into_iter().map(number)));
                listed(partition::count_factorizations(n)?, lists)
            }),
        }
    }
}
