//! The syntax of a question, with standard input in its place.

use super::value::ENTRY_LIMIT;
use crate::failure::{Failure, Outcome, remark};
use std::collections::BTreeSet;
use tyalg::__private::read::{Form, Syntax, expression_within, pasted, read_matrix, rows_from};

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

/// One line that is an expression.
pub fn read_expression(text: &str) -> Outcome<Syntax> {
    refuse_root(text)?;
    Ok(expression_within(text, ENTRY_LIMIT)?)
}

/// `x^1/2` is x/2 by the grammar, but nobody writes a first power.
fn refuse_root(text: &str) -> Outcome<()> {
    let marks = ["^1/", "^-1/", "**1/"].into_iter().flat_map(|mark| text.match_indices(mark));
    let mut roots =
        marks.filter(|(k, mark)| text[k + mark.len()..].starts_with(|c: char| c.is_ascii_digit()));
    roots.next().map_or(Ok(()), |(position, mark)| {
        let message = format!("`{mark}…` is ambiguous: it may mean a fractional exponent, which is not exact, or a quotient (then write spaces around `/`)");
        Err(Failure::input(message).at(position))
    })
}

/// In a file, a name is far more likely a heading or a mistake than a variable.
fn bare_rows(syntax: Syntax, is_enclosed: bool) -> Outcome<Syntax> {
    if !is_enclosed {
        let is_word = |part: &&Syntax| matches!(&part.form, Form::Name(name) if name != "i");
        if let Some(word) = descendants(&syntax).find(is_word) {
            return Err(word
                .unexpected("a number (a matrix with variables goes in brackets)")
                .into());
        }
        read_matrix(&syntax, |_| Ok(()))?;
    }
    Ok(syntax)
}

/// What another program printed, an expression, or bare rows.
pub fn read_any(text: &str) -> Outcome<Syntax> {
    refuse_root(text)?;
    let Some(found) = pasted(text, ENTRY_LIMIT) else { return read_either(text) };
    let found = found
        .map_err(Failure::from)
        .and_then(|found| Ok((bare_rows(found.syntax, found.is_enclosed)?, found.notes)));
    match found {
        Ok((syntax, notes)) => {
            notes.iter().for_each(|note| remark(&format!("note: {note}")));
            Ok(syntax)
        }
        // Rows that each have their own brackets are no matrix as they stand.
        Err(failure) => read_either(text).ok().filter(|syntax| depth(syntax) <= 2).ok_or(failure),
    }
}

/// How deep the lists go.
fn depth(syntax: &Syntax) -> usize {
    match &syntax.form {
        Form::List(items) => 1 + items.iter().map(depth).max().unwrap_or(0),
        _ => 0,
    }
}

/// `2-`, as some accounts write a negative number.
fn has_trailing_sign(line: &str) -> bool {
    line.trim().strip_suffix('-').is_some_and(|number| number.parse::<f64>().is_ok())
}

/// Several lines are rows if they can be, and one line if it must.
fn read_either(text: &str) -> Outcome<Syntax> {
    let table = |text| rows_from(text, 0, ENTRY_LIMIT);
    let rows = || bare_rows(table(text)?, text.contains(['[', '{']));
    let is_table = text.trim().contains(['\n', '\r', '\t']) && !text.contains(['[', '{']);
    let is_one_entry = |syntax: &Syntax| {
        read_matrix(syntax, |_| Ok(())).is_ok_and(|matrix| matrix.shape() == (1, 1))
    };
    match (is_table, expression_within(text, ENTRY_LIMIT)) {
        (false, Ok(syntax)) => Ok(syntax),
        // One column, with an operator at the end of a row.
        (true, Ok(_)) if text.lines().any(has_trailing_sign) => rows(),
        (true, Ok(syntax)) if table(text).ok().as_ref().is_none_or(is_one_entry) => Ok(syntax),
        (true, _) => rows(),
        (false, Err(error)) => rows().map_err(|_: Failure| error.into()),
    }
}

/// Puts `input` wherever there is a `-`. Its own places are in another text, so they become that one's.
pub fn fill(syntax: &mut Syntax, input: &Syntax) {
    if let Form::Placeholder = syntax.form {
        syntax.form = input.form.clone();
        syntax.move_to(syntax.position);
    } else {
        syntax.parts_mut().into_iter().for_each(|part| fill(part, input));
    }
}

/// Makes each `A^T` a call of `transpose`.
pub fn name_transposes(syntax: &mut Syntax) {
    syntax.parts_mut().into_iter().for_each(name_transposes);
    if let Form::Power(base, exponent) = &syntax.form
        && matches!(&exponent.form, Form::Name(name) if name == "T")
    {
        syntax.form = Form::Call("transpose".into(), vec![(**base).clone()]);
    }
}

/// Says which variables have the name of another program's constant.
pub fn note_constants(names: &[String]) {
    for name in names {
        let advice = match &**name {
            "I" | "j" | "im" | "ⅉ" | "𝕚" => "the imaginary unit is `i`",
            "pi" | "Pi" | "π" | "E" | "ℯ" | "ⅇ" => "tyalg knows no such constant",
            _ if ["true", "false"].contains(&&*name.to_lowercase()) => {
                "write 1 or 0 for a truth value"
            }
            _ => continue,
        };
        remark(&format!("note: `{name}` is taken as a variable; {advice}"));
    }
}
