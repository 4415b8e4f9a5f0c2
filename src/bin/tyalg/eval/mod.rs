//! `tyalg eval`

mod emit;
mod function;
mod linear;
mod mirror;
mod scalar;
mod symbolic;
mod tower;
mod value;

use crate::failure::{Failure, Outcome, print};
use crate::input;
use crate::levels::{Options, Question};
use function::Function;
use std::collections::BTreeSet;
use tyalg::__private::read::{Form, Syntax, expression, read_matrix, table};
use value::Value;

const EXAMPLES: &str = "\
Functions, in any letter case:
  det inv transpose trace rank rref kernel charpoly gram_schmidt hermite smith   of a matrix
  solve(A, b)   gcd(a, b, …)   quo(a, b)   rem(a, b)   diff(f, x)
  partitions(n or [items])   factorizations(n)

Examples:
  tyalg eval 'det([3 2 5; 7 1 0; 6 0 1])'
  tyalg eval '(x + y)(x - y)'
  tyalg eval --mod 7 'inv([[1, 2], [3, 4]])'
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

/// An expression whose functions are known to exist.
pub struct Query {
    syntax: Syntax,
    /// Its variables, in order.
    names: Vec<String>,
}

/// The syntax directly inside `syntax`.
fn children(syntax: &Syntax) -> Vec<&Syntax> {
    match &syntax.form {
        Form::Negate(a) => vec![a],
        Form::Power(a, n) => vec![a, n],
        Form::Chain(first, rest) => {
            [&**first].into_iter().chain(rest.iter().map(|link| &link.1)).collect()
        }
        Form::List(items) | Form::Ideal(items) | Form::Call(_, items) => items.iter().collect(),
        Form::Number(_) | Form::Name(_) | Form::Placeholder => Vec::new(),
    }
}

/// The syntax and everything inside it.
fn descendants(syntax: &Syntax) -> impl Iterator<Item = &Syntax> {
    let mut stack = vec![syntax];
    std::iter::from_fn(move || {
        stack.pop().inspect(|next| stack.extend(children(next).into_iter().rev()))
    })
}

fn variables(syntax: &Syntax) -> BTreeSet<&str> {
    let name = |syntax| {
        if let &Syntax { form: Form::Name(ref name), .. } = syntax {
            Some(name.as_str())
        } else {
            None
        }
    };
    descendants(syntax).filter_map(name).filter(|&name| name != "i").collect()
}

/// An expression, or bare rows. Several lines are rows if they can be, and one line if it must.
fn read_either(text: &str) -> Outcome<Syntax> {
    let rows = || {
        let syntax = table(text)?;
        if !text.contains(['[', '{']) {
            // In a file, a name is far more likely a heading or `NaN` than a variable.
            let is_word = |part: &&Syntax| matches!(&part.form, Form::Name(name) if name != "i");
            if let Some(word) = descendants(&syntax).find(is_word) {
                return Err(word
                    .unexpected("a number (a matrix with variables goes in brackets)")
                    .into());
            }
            read_matrix(&syntax, |_| Ok(()))?;
        }
        Ok(syntax)
    };
    let is_table = text.trim().contains(['\n', '\r', '\t']) && !text.contains(['[', '{']);
    let is_one_entry = |syntax: &Syntax| {
        read_matrix(syntax, |_| Ok(())).is_ok_and(|matrix| matrix.shape() == (1, 1))
    };
    match (is_table, expression(text)) {
        (false, Ok(syntax)) => Ok(syntax),
        (true, Ok(syntax)) if table(text).ok().as_ref().is_none_or(is_one_entry) => Ok(syntax),
        (true, _) => rows(),
        (false, Err(error)) => rows().map_err(|_: Failure| error.into()),
    }
}

/// Puts `input` wherever there is a `-`. Its own places are in another text, so they become that one's.
fn fill(syntax: &mut Syntax, input: &Syntax, place: Option<usize>) {
    syntax.position = place.unwrap_or(syntax.position);
    match &mut syntax.form {
        Form::Placeholder if place.is_none() => {
            syntax.form = input.form.clone();
            fill(syntax, input, Some(syntax.position));
        }
        Form::Negate(a) => fill(a, input, place),
        Form::Power(a, n) => [a, n].into_iter().for_each(|part| fill(part, input, place)),
        Form::Chain(first, rest) => [&mut **first]
            .into_iter()
            .chain(rest.iter_mut().map(|link| &mut link.1))
            .for_each(|part| fill(part, input, place)),
        Form::List(items) | Form::Ideal(items) | Form::Call(_, items) => {
            items.iter_mut().for_each(|item| fill(item, input, place))
        }
        _ => {}
    }
}

impl Query {
    fn new(syntax: Syntax) -> Outcome<Self> {
        for part in descendants(&syntax) {
            match &part.form {
                Form::Call(name, arguments) => drop(
                    Function::find(name, arguments.len())
                        .map_err(|failure| failure.at(part.position))?,
                ),
                Form::Placeholder => return Err(part.unexpected("an expression").into()),
                _ => {}
            }
        }
        let names = variables(&syntax).into_iter().map(String::from).collect();
        Ok(Self { syntax, names })
    }
}

impl Question for Query {
    type Answer = Value;

    fn by_values(&self) -> Outcome<Value> {
        mirror::Mirror { taken: &self.names, renamed: &[] }.evaluate(&self.syntax)
    }

    fn program(&self) -> Outcome<String> {
        Ok(emit::program(self)?.source)
    }

    fn read_output(&self, output: &str) -> Outcome<Value> {
        let program = emit::program(self)?;
        // Only a solution is printed as a pair.
        let pair = output.trim().strip_prefix("([").and_then(|rest| rest.strip_suffix("])"));
        let text = pair.map_or_else(|| output.to_string(), |inside| format!("[[{inside}]]"));
        let syntax = expression(&text)
            .map_err(|error| Failure::Tool(format!("cannot read the program's output: {error}")))?;
        let mirror = mirror::Mirror { taken: &self.names, renamed: &program.variables };
        match (mirror.evaluate(&syntax)?, pair) {
            (Value::List(parts), Some(_)) => {
                linear::parametrize(&parts[0].vector()?, &parts[1].matrix()?.to_rows(), &self.names)
            }
            (value, _) => Ok(value),
        }
    }

    fn format(answer: &Value) -> String {
        answer.to_string()
    }
}

pub fn run(arguments: &Arguments) -> Outcome<()> {
    let from_input = arguments.expression == "-";
    let text = if from_input { input::read()? } else { arguments.expression.clone() };
    let answer = || {
        let is_bare = from_input || text.trim().contains(['\n', '\t']);
        let mut syntax = if is_bare { read_either(&text)? } else { expression(&text)? };
        if !from_input && descendants(&syntax).any(|part| matches!(part.form, Form::Placeholder)) {
            let piped = input::read()?;
            fill(
                &mut syntax,
                &read_either(&piped).map_err(|failure| failure.within(&piped))?,
                None,
            );
        }
        arguments.options.ask(&Query::new(syntax)?)
    };
    scalar::with_modulus(arguments.modulus, answer)
        .map_err(|failure| failure.within(&text))?
        .map_or(Ok(()), |value| print(format!("{value}\n")))
}
