//! `tyalg eval`. The question is checked once, into a typed tree; `evaluate` and `emit` fold it.

mod check;
mod cost;
mod emit;
mod evaluate;
mod function;
mod infix;
mod linear;
mod modulus;
mod residue;
mod ring;
mod scalar;
mod source;
mod tree;
mod value;

use crate::failure::{Failure, Outcome, print};
use crate::input;
use crate::levels::{Options, Question};
use check::{Renaming, check};
use evaluate::Evaluator;
use function::Function;
use scalar::Scalars;
use source::{descendants, fill, name_transposes, note_constants, read_any, read_expression};
use tree::{Kind, Query};
use tyalg::__private::read::{Form, expression};
use value::Value;

const EXAMPLES: &str = "\
Functions, in any letter case:
  det inverse transpose trace rank rref nullspace charpoly gram_schmidt hermite smith   of a matrix
  solve(A, b)   dot(u, v)   A^T   diff(f, x)   expand(f)
  gcd(a, b, …)   lcm(a, b, …)   xgcd(a, b)   quo(a, b)   rem(a, b)
  factor(n)   factorizations(n)   partitions(n or [items])

Examples:
  tyalg eval 'det([3 2 5; 7 1 0; 6 0 1])'
  tyalg eval '(x + y)(x - y)'
  tyalg eval --mod 7 'inv([[1, 2], [3, 4]])'
  tyalg eval '2^100 mod 7'
  tyalg eval - < matrix.csv
  tyalg eval 'solve(-, [4, 5, 6])' < matrix.csv";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(flatten)]
    options: Options,
    /// Compute modulo N
    #[arg(long = "mod", value_name = "N", value_parser = clap::value_parser!(u64).range(2..))]
    modulus: Option<u64>,
    /// The expression. `-`, alone or as a function's argument, is standard input
    #[arg(value_name = "EXPR", allow_hyphen_values = true)]
    expression: String,
}

impl Question for Query {
    type Answer = Value;
    type Key = Renaming;

    fn by_values(&self) -> Outcome<Value> {
        self.evaluator().evaluate(&self.root)
    }

    fn seconds_in_types(&self) -> f64 {
        cost::seconds(&self.root, &self.evaluator())
    }

    fn program(&self) -> Outcome<(String, Renaming)> {
        emit::program(self)
    }

    fn read_output(&self, output: &str, renamed: &Renaming) -> Outcome<Value> {
        // Only `xgcd` is printed as a triple, and only a solution as a pair.
        let triple = output.trim().strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let triple = triple.filter(|_| matches!(self.root.kind, Kind::Divide(Function::Xgcd, ..)));
        let pair = output.trim().strip_prefix("([").and_then(|rest| rest.strip_suffix("])"));
        let text = match (triple, pair) {
            (Some(inside), _) => format!("[{inside}]"),
            (_, Some(inside)) => format!("[[{inside}]]"),
            _ => output.to_string(),
        };
        let syntax = expression(&text)
            .map_err(|error| Failure::Tool(format!("cannot read the program's output: {error}")))?;
        let evaluator = self.evaluator();
        let value = evaluator.evaluate(&check(&syntax, self.modulus, renamed)?.root)?;
        match (&value, pair) {
            (Value::List(parts), Some(_)) => {
                let (particular, kernel) = (parts[0].clone().vector()?, parts[1].clone().matrix()?);
                evaluator.scalars.parametrize(&particular, &kernel.to_rows(), &self.names)
            }
            _ => Ok(value),
        }
    }

    fn format(answer: &Value) -> String {
        answer.to_string()
    }
}

impl Query {
    fn evaluator(&self) -> Evaluator<'_> {
        Evaluator { scalars: Scalars { modulus: self.modulus }, taken: &self.names }
    }
}

pub fn run(arguments: &Arguments) -> Outcome<()> {
    let given = &arguments.expression;
    let (written, modulus) =
        modulus::split(given, arguments.modulus).map_err(|failure| failure.within(given))?;
    let from_input = written == "-";
    let text = if from_input { input::read()? } else { written.to_string() };
    let answer = || {
        let (bare, modulus) =
            if from_input { modulus::split(&text, modulus)? } else { (&*text, modulus) };
        let is_bare = from_input || bare.trim().contains(['\n', '\t', '\\']);
        let mut syntax = if is_bare { read_any(bare)? } else { read_expression(bare)? };
        if !from_input && descendants(&syntax).any(|part| matches!(part.form, Form::Placeholder)) {
            let piped = input::read()?;
            fill(&mut syntax, &read_any(&piped).map_err(|failure| failure.within(&piped))?);
        }
        name_transposes(&mut syntax);
        let query = check(&syntax, modulus, &Vec::new())?;
        if modulus != arguments.modulus {
            modulus::refuse_remainders(&query.root)?;
        }
        note_constants(&query.names);
        arguments.options.ask(&query)
    };
    answer()
        .map_err(|failure| failure.within(&text))?
        .map_or(Ok(()), |value| print(format!("{value}\n")))
}
