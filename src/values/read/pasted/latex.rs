//! LaTeX's matrix environments. Each cell is rewritten as plain text, and read as an expression.

use super::Sheet;
use crate::values::read::grammar::NESTING_LIMIT;
use crate::values::read::misread::{is_missing, missing};
use crate::values::read::{Form, ParseError, Parsed, Syntax, expression, is_name};
use alloc::string::String;
use alloc::{format, vec::Vec};

const ENVIRONMENTS: [&str; 9] = [
    "matrix",
    "pmatrix",
    "bmatrix",
    "Bmatrix",
    "vmatrix",
    "Vmatrix",
    "smallmatrix",
    "array",
    "tabular",
];
/// What may stand around the environment. Anything else would change its meaning.
const AROUND: [&str; 14] = [
    "\\begin{equation*}",
    "\\end{equation*}",
    "\\begin{equation}",
    "\\end{equation}",
    "\\displaystyle",
    "\\left(",
    "\\right)",
    "\\left[",
    "\\right]",
    "\\[",
    "\\]",
    "\\(",
    "\\)",
    "$",
];
const GREEK: [&str; 16] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu",
    "rho", "sigma", "tau", "phi", "omega",
];

impl Sheet {
    pub(super) fn latex(&mut self) -> Parsed<Syntax> {
        let found = ENVIRONMENTS.iter().find_map(|name| {
            let (before, rest) = self.text.split_once(&format!("\\begin{{{name}}}"))?;
            rest.split_once(&format!("\\end{{{name}}}"))
                .map(|(body, after)| (*name, before, body, after))
        });
        let (name, before, mut body, after) = found.ok_or_else(|| {
            ParseError::new(0, "expected a whole matrix environment, such as `pmatrix`")
        })?;
        for outside in [before, after] {
            let left =
                AROUND.iter().fold(String::from(outside), |text, mark| text.replace(mark, ""));
            let named = left
                .trim_end()
                .strip_suffix('=')
                .filter(|name| outside == before && is_name(name.trim()));
            if named.is_none()
                && !left
                    .trim_matches(|c: char| c.is_whitespace() || ".,\u{feff}".contains(c))
                    .is_empty()
            {
                return Err(ParseError::expected(
                    self.place(outside).start,
                    "the matrix alone",
                    &format!("`{}` beside it", left.trim()),
                ));
            }
        }
        if matches!(name, "array" | "tabular") {
            body = body.split_once('}').map_or(body, |parts| parts.1);
        }
        let list = |part: &str, items| Syntax {
            position: self.place(part).start,
            form: Form::List(items),
        };
        let mut rows = Vec::new();
        for row in body.split("\\\\") {
            // `\\[2pt]` is a row's end with some space.
            let row = row
                .strip_prefix('[')
                .and_then(|rest| rest.split_once(']'))
                .map_or(row, |parts| parts.1);
            if !row.replace("\\hline", "").trim().is_empty() {
                rows.push(list(
                    row,
                    row.split('&')
                        .map(|cell| entry(cell.trim(), self.place(cell.trim()).start))
                        .collect::<Parsed<_>>()?,
                ));
            }
        }
        let syntax = list(body, rows);
        if name.eq_ignore_ascii_case("vmatrix") {
            self.notes.push(format!("read `{name}` as the matrix, without its bars"));
        }
        Ok(syntax)
    }
}

fn entry(cell: &str, position: usize) -> Parsed<Syntax> {
    if is_missing(cell) {
        return Err(missing(position, cell));
    }
    let plain = Cursor(cell, 0).rest().map_err(|message| ParseError::new(position, message))?;
    let mut syntax = expression(&plain).map_err(|error| error.moved_to(position))?;
    syntax.move_to(position);
    Ok(syntax)
}

/// What is left of a cell, and how many groups are open.
struct Cursor<'a>(&'a str, usize);

impl<'a> Cursor<'a> {
    fn rest(mut self) -> Result<String, String> {
        let mut plain = String::new();
        while !self.0.is_empty() {
            let is_after_digit = plain.trim_end().ends_with(|c: char| c.is_ascii_digit());
            if is_after_digit
                && ["\\frac", "\\dfrac", "\\tfrac"].iter().any(|name| self.0.starts_with(name))
            {
                return Err(
                    "a number before `\\frac` is ambiguous: it may mean a sum or a product".into(),
                );
            }
            plain += &self.piece()?;
        }
        Ok(plain)
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(length);
        taken
    }

    /// A group in braces, or one symbol.
    fn argument(&mut self) -> Result<String, String> {
        self.0 = self.0.trim_start();
        self.1 += 1;
        let found = if self.1 > NESTING_LIMIT {
            Err("too large: this is nested too deeply".into())
        } else {
            self.piece()
        };
        self.1 -= 1;
        found
    }

    fn piece(&mut self) -> Result<String, String> {
        let c = self.0.chars().next().ok_or("expected an argument, found the end")?;
        self.take(c.len_utf8());
        Ok(match c {
            '{' => {
                let mut open = 1;
                let closes = |c| {
                    open += i32::from(c == '{') - i32::from(c == '}');
                    open == 0
                };
                let end =
                    self.0.find(closes).filter(|_| self.1 < NESTING_LIMIT).ok_or("expected `}`")?;
                let inner = Cursor(self.take(end), self.1 + 1).rest()?;
                self.take(1);
                format!("({inner})")
            }
            '^' => format!("^({})", self.argument()?.trim()),
            '\\' => self.command()?,
            // Letters side by side are a product, and a subscript is part of a name.
            _ if c.is_alphabetic() => self.name(c.into())?,
            '~' => " ".into(),
            _ => c.into(),
        })
    }

    fn name(&mut self, mut name: String) -> Result<String, String> {
        if let Some(rest) = self.0.strip_prefix('_') {
            self.0 = rest;
            name = format!(
                "{name}_{}",
                self.argument()?.replace([' ', '(', ')'], "").replace(',', "_")
            );
        }
        Ok(format!(" ({name})"))
    }

    fn command(&mut self) -> Result<String, String> {
        let letters = self.0.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(self.0.len());
        let name = self.take(if letters > 0 {
            letters
        } else {
            self.0.chars().next().map_or(0, char::len_utf8)
        });
        Ok(match name {
            "frac" | "dfrac" | "tfrac" => {
                format!("(({})/({}))", self.argument()?, self.argument()?)
            }
            "cdot" | "times" => "*".into(),
            "left" | "right" | "hline" | "displaystyle" | "," | ";" | "!" | " " | "quad" => {
                " ".into()
            }
            _ if GREEK.contains(&name) => self.name(name.into())?,
            _ => {
                return Err(format!(
                    "cannot read `\\{name}`: entries are made of numbers, letters, `\\frac` and powers"
                ));
            }
        })
    }
}
