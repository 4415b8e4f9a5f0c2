//! The syntax of a question, with standard input in its place.

use crate::failure::{Failure, Outcome};
use std::collections::BTreeSet;
use tyalg::__private::read::{Form, Syntax, expression, read_matrix, table};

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
pub fn descendants(syntax: &Syntax) -> impl Iterator<Item = &Syntax> {
    let mut stack = vec![syntax];
    std::iter::from_fn(move || {
        stack.pop().inspect(|next| stack.extend(children(next).into_iter().rev()))
    })
}

pub fn variables(syntax: &Syntax) -> BTreeSet<&str> {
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
pub fn read_either(text: &str) -> Outcome<Syntax> {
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
pub fn fill(syntax: &mut Syntax, input: &Syntax, place: Option<usize>) {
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
